package sootline.hal.serial;

import java.util.ArrayList;
import java.util.List;
import sootline.hal.serial.Exchange.Framing;

/**
 * The replies that an instrument still owes. Most replies do not say which request they answer, so
 * one that an unanswered request could claim is not believed, and a hush follows in which nothing
 * is asked. It ends when every debt is paid or the line stays quiet. Debts outlast a reopening.
 */
public final class Arrears {
  private static final long SECOND = 1_000_000_000;
  private static final long WARY_NANOS = 10 * SECOND;
  private static final int MOST_DEBTS = 64;

  private final boolean lookalikes;
  private final long longestQuietNanos;
  private final List<Debt> debts = new ArrayList<>();
  private boolean prompt;
  private long usualNanos;
  private boolean hushed;
  private long quietNanos;
  private long paidNanos;
  private boolean forgave;
  private long forgaveNanos;

  private record Debt(Framing framing, long askedNanos) {}

  /** With {@code lookalikes}, a reply taken for another's would land in the wrong channel. */
  public Arrears(Polling polling, boolean lookalikes) {
    this.lookalikes = lookalikes;
    longestQuietNanos = Math.max(2 * SECOND, 2 * polling.replyNanos());
  }

  public void owe(Framing framing, long askedNanos) {
    if (debts.size() == MOST_DEBTS) {
      debts.remove(0);
    }
    debts.add(new Debt(framing, askedNanos));
  }

  public int owed() {
    return debts.size();
  }

  /** Whether a request was answered in time since the last hush. */
  public boolean prompt() {
    return prompt;
  }

  /** Notes a believed reply. An instrument answers in order, so older requests were lost. */
  public void answered(long askedNanos, long now) {
    prompt = true;
    usualNanos = now - askedNanos;
    forgive(now);
  }

  /** Begins a hush, while something is owed. */
  public void hush(long now) {
    // If every reply has become as slow as this one may be, the next is as far away again.
    long slowNanos = (now - debts.get(0).askedNanos) * 5 / 4;
    long briefNanos = Link.WAIT_MS * 1_000_000L + 2 * usualNanos;
    boolean mishap = prompt && !lookalikes && !forgaveLately(now);
    quietNanos = Math.min(longestQuietNanos, Math.max(briefNanos, mishap ? 0 : slowNanos));
    paidNanos = now;
    hushed = true;
    prompt = false;
  }

  public boolean hushed(long now) {
    if (hushed && (debts.isEmpty() || now - paidNanos >= quietNanos)) {
      hushed = false;
      forgive(now);
    }
    return hushed;
  }

  /** Pays a debt with each reply in these bytes, and gives the end of the last one, or 0. */
  public int pay(byte[] bytes, long now) {
    int paidTo = 0;
    for (int at = 0; at < bytes.length; at = Math.max(at + 1, paidTo)) {
      int debt = claimant(bytes, at);
      if (debt >= 0) {
        paidTo = at + debts.remove(debt).framing.length(bytes, at, bytes.length);
        paidNanos = now;
      }
    }
    return paidTo;
  }

  boolean claims(byte[] reply) {
    return claimant(reply, 0) >= 0;
  }

  /**
   * How long after a request to listen for a second reply, or -1 for not at all. A gateway may
   * deliver a reply that was given up as lost, out of order and just ahead of the true one.
   */
  long lingerNanos(long now) {
    return lookalikes && forgaveLately(now) ? 2 * usualNanos : -1;
  }

  private int claimant(byte[] bytes, int at) {
    for (int i = 0; i < debts.size(); i++) {
      if (debts.get(i).framing.length(bytes, at, bytes.length) > 0) {
        return i;
      }
    }
    return -1;
  }

  private boolean forgaveLately(long now) {
    return forgave && now - forgaveNanos < WARY_NANOS;
  }

  private void forgive(long now) {
    if (!debts.isEmpty()) {
      debts.clear();
      forgave = true;
      forgaveNanos = now;
    }
  }
}
