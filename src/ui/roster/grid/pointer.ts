import type { GridCommands } from './commands.svelte';
import { contains, type Position } from './selection';
import type { Viewport } from './viewport.svelte';

const MAIN_BUTTON = 0;

type GridEvent<Base extends MouseEvent> = Base & { currentTarget: HTMLElement };

/** Selecting with the mouse. A drag picks cells, rows or days, by where it started. */
export class GridPointer {
  private dragging: 'cells' | 'rows' | 'days' | undefined;

  constructor(
    private readonly grid: GridCommands,
    private readonly viewport: Viewport,
  ) {}

  down(event: GridEvent<PointerEvent>): void {
    const { grid } = this;
    const { cursor } = grid;
    const target = event.target as HTMLElement;
    const area = target.closest<HTMLElement>('[data-selects]')?.dataset.selects;
    if (area === undefined || target.closest('button')) return;
    grid.finishTyping();
    const pointed = this.positionOf(event);
    if (event.button !== MAIN_BUTTON) {
      if (area === 'cells' && contains(cursor.block, pointed)) return;
    } else if (grid.swapSource) {
      const { row, day } = grid.swapSource;
      return grid.swapWith({
        row: area === 'days' ? row : pointed.row,
        day: area === 'rows' ? day : pointed.day,
      });
    }
    this.dragging = area as typeof this.dragging;
    this.select(event.shiftKey ? cursor.active : pointed, pointed);
    if (event.button === MAIN_BUTTON) event.currentTarget.setPointerCapture(event.pointerId);
    else this.up();
  }

  move(event: GridEvent<PointerEvent>): void {
    if (this.dragging) this.select(this.grid.cursor.active, this.positionOf(event));
  }

  up(): void {
    this.dragging = undefined;
  }

  private select(from: Position, to: Position): void {
    const { cursor } = this.grid;
    if (this.dragging === 'rows') cursor.selectRows(from.row, to.row);
    else if (this.dragging === 'days') cursor.selectDays(from.day, to.day);
    else cursor.select(from, to);
  }

  private positionOf({ currentTarget, clientX, clientY }: GridEvent<MouseEvent>): Position {
    const { left, top } = currentTarget.getBoundingClientRect();
    return this.viewport.positionAt(clientX - left, clientY - top);
  }
}
