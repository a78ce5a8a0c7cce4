<!-- @component One of several things to start from, with a line about it. -->
<script lang="ts">
  const { title, about, onclick }: { title: string; about: string; onclick: () => unknown } =
    $props();
</script>

<button type="button" {onclick}><strong>{title}</strong> <span class="muted">{about}</span></button>

<style>
  button {
    flex-direction: column;
    align-items: start;
    justify-content: start;
    gap: 2px;
    height: auto;
    padding: 7px 10px;
    border-color: var(--line);
    font-weight: 400;
    text-align: left;
    white-space: normal;
  }
  strong {
    font-weight: 600;
  }
  span {
    font-size: 12px;
  }
</style>
