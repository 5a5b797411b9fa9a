/** One subscription's place in the queue. */
export interface Recipient {
  readonly order: number;
  /** Whether it has a value waiting to be delivered. */
  isDue: boolean;
  /** Whether it is still being given its first value. */
  isNew: boolean;
  /** Queues it, unless it is queued already. */
  readonly markDue: () => void;
  /** Gives the subscriber the value that is current at that moment. */
  readonly deliver: () => void;
}

/**
 * Delivers in the order of subscription. When a subscriber dispatches, all waiting values are delivered before that dispatch
 * returns, as they would be if each subscriber had its own Redux listener.
 */
export class DeliveryQueue {
  /** Once sorted, the next recipient is last. */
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
   * Delivers a new subscriber's first value. If the subscriber dispatches in response, it receives the resulting value after
   * it returns, so that the newer value comes last.
   */
  deliverFirst(recipient: Recipient): void {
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
