import { range } from '../../../rules/spans';
import { clamped, type Position, type Size } from './selection';

/** In pixels. Sizes are fixed, so what is in view is known without measuring any cell. */
export const SIZES = { row: 21, header: 42, cover: 20, name: 168, hours: 80 } as const;
const NARROWEST_DAY = 28;
/** Its cover has two digits on each side of the stroke. */
const LARGE_WARD = { people: 45, narrowestDay: 35 };
const WIDEST_DAY = 64;
const LETTER_WIDTH = 8.5;
/** Drawn beyond each edge, so that scrolling shows no gap. */
const SPARE = 3;
/** Cover stays in view only while it leaves most of the height to people. */
const MOST_COVER_SHARE = 0.4;

interface Content extends Size {
  readonly coverRows: number;
  readonly longestCode: number;
}

function inView(offset: number, length: number, step: number, count: number): number[] {
  const end = Math.min(count, Math.ceil((offset + length) / step) + SPARE);
  return range(Math.max(0, Math.floor(offset / step) - SPARE), end);
}

/** The nearest offset at which the item is wholly in view. */
function offsetShowing(index: number, offset: number, length: number, step: number): number {
  return Math.min(index * step, Math.max(offset, (index + 1) * step - length));
}

/** Which rows and days of the grid are on screen. Only those are drawn. */
export class Viewport {
  width = $state(0);
  height = $state(0);
  left = $state(0);
  top = $state(0);

  private readonly content = $derived.by(() => this.contentOf());
  private readonly daysWidth = $derived(this.width - SIZES.name - SIZES.hours);
  private readonly coverHeight = $derived((this.content.coverRows + 1) * SIZES.cover);
  readonly isCoverFixed = $derived(this.coverHeight <= this.height * MOST_COVER_SHARE);
  private readonly rowsHeight = $derived(
    this.height - SIZES.header - (this.isCoverFixed ? this.coverHeight : 0),
  );
  readonly dayWidth = $derived(
    Math.max(
      this.content.rows > LARGE_WARD.people ? LARGE_WARD.narrowestDay : NARROWEST_DAY,
      Math.ceil((this.content.longestCode + 1) * LETTER_WIDTH),
      Math.min(WIDEST_DAY, Math.floor(this.daysWidth / this.content.days)),
    ),
  );
  readonly hoursWidth = $derived(
    SIZES.hours + Math.max(0, this.daysWidth - this.content.days * this.dayWidth),
  );
  readonly rows = $derived(inView(this.top, this.rowsHeight, SIZES.row, this.content.rows));
  readonly days = $derived(inView(this.left, this.daysWidth, this.dayWidth, this.content.days));

  constructor(private readonly contentOf: () => Content) {}

  /** From a point measured from the grid's top left corner on screen. */
  positionAt(x: number, y: number): Position {
    const row = Math.floor((y + this.top - SIZES.header) / SIZES.row);
    const day = Math.floor((x + this.left - SIZES.name) / this.dayWidth);
    return clamped({ row, day }, this.content);
  }

  rectangleOf({ row, day }: Position, grid: DOMRect): DOMRect {
    const x = grid.left + SIZES.name + day * this.dayWidth - this.left;
    const y = grid.top + SIZES.header + row * SIZES.row - this.top;
    return new DOMRect(x, y, this.dayWidth, SIZES.row);
  }

  offsetsShowing(position: Partial<Position>): { left: number; top: number } {
    const { row, day } = clamped({ row: 0, day: 0, ...position }, this.content);
    const left = offsetShowing(day, this.left, this.daysWidth, this.dayWidth);
    const top = offsetShowing(row, this.top, this.rowsHeight, SIZES.row);
    return {
      left: position.day === undefined ? this.left : left,
      top: position.row === undefined ? this.top : top,
    };
  }
}
