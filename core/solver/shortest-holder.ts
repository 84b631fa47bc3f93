/** Picks the interval that goes with a witness: the shortest offered, then the leftmost, whatever their order. */
export class ShortestHolder {
  private member = -1;
  private left = 0;
  private right = 0;

  constructor(private readonly coordinates: Float64Array) {}

  offer(member: number, left: number, right: number): void {
    if (this.member >= 0) {
      const { coordinates } = this;
      const excess = coordinates[right] - coordinates[left] - (coordinates[this.right] - coordinates[this.left]);
      if ((excess || left - this.left || right - this.right) > 0) return;
    }
    this.member = member;
    this.left = left;
    this.right = right;
  }

  /** The winner, or -1 if nothing was offered. The next contest starts afresh. */
  take(): number {
    const { member } = this;
    this.member = -1;
    return member;
  }
}
