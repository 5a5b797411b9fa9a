/** One subscription's place in the queue. */
export interface Recipient {
  readonly order: number;
  /** Whether it has a value yet to hear. */
  isDue: boolean;
  /** Whether it is still being given its first value. */
  isNew: boolean;
  /** Queues it, unless it is queued already. */
  readonly markDue: () => void;
  /** Gives the subscriber the value that is current at that moment. */
  readonly deliver: () => void;
}

/**
 * Delivers in the order of subscription. When a subscriber dispatches, all who are due hear before that dispatch returns,
 * as they do when each has a Redux listener of its own.
 */
export class DeliveryQueue {
  /** Once sorted, the next to hear is last. */
  private readonly due: Recipient[] = [];
  private isSorted = true;
  private recipientsMade = 0;

  add(deliver: () => void): Recipient {
    const recipient: Recipient = {
      order: this.recipientsMade++,
      isDue: false,
      isNew: true,
      markDue: () => this.enqueue(recipient),
      deliver,
    };
    return recipient;
  }

  /**
   * Gives a new subscriber its first value. If it dispatches in answer, it hears of that once it has returned, and so
   * ends on the newer value.
   */
  greet(recipient: Recipient): void {
    recipient.deliver();
    recipient.isNew = false;
    if (!recipient.isDue) return;
    recipient.isDue = false;
    recipient.deliver();
  }

  /** Empties the queue. It may be called again from within a delivery. */
  deliver(): void {
    while (this.due.length) {
      if (!this.isSorted) this.due.sort((a, b) => b.order - a.order);
      this.isSorted = true;
      const recipient = this.due.pop()!;
      recipient.isDue = false;
      recipient.deliver();
    }
  }

  private enqueue(recipient: Recipient): void {
    if (recipient.isDue) return;
    recipient.isDue = true;
    if (recipient.isNew) return;
    this.isSorted = false;
    this.due.push(recipient);
  }
}
