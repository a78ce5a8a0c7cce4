<!-- @component While it is on show, printing gives the screen's whole content and nothing around it. -->
<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
</script>

<button class="prints-screen" onclick={() => print()}><Printer />Print</button>

<style>
  @media print {
    :global(html:has(.prints-screen)) {
      background: none;
    }
    :global(body:has(.prints-screen)) {
      display: block;
      height: auto;
    }
    :global(body:has(.prints-screen) > :not(main)),
    .prints-screen {
      display: none;
    }
    :global(body:has(.prints-screen) :is(main, .card)) {
      overflow: visible;
    }
    :global(body:has(.prints-screen) tr) {
      break-inside: avoid;
    }
  }
</style>
