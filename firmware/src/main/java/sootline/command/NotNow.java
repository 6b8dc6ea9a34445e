package sootline.command;

/** A well-formed command that the unit's present state does not allow. */
public final class NotNow extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NotNow(String causeAndCure) {
    super(causeAndCure);
  }
}
