package org.swarf.model;

/** Ends a run: the control would stop here, or the simulation cannot tell how it goes on. */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private final Severity severity;
  private final String code;
  private transient Place place;

  private Fault(Severity severity, String code, String message) {
    super(message, null, false, false);
    this.severity = severity;
    this.code = code;
  }

  public static Fault error(String code, String message) {
    return new Fault(Severity.ERROR, code, message);
  }

  public static Fault unsupported(String code, String message) {
    return new Fault(Severity.UNSUPPORTED, code, message);
  }

  public String code() {
    return code;
  }

  /** Blames another block than the one that is running. */
  public Fault at(Place blamed) {
    place = blamed;
    return this;
  }

  public Problem toProblem(Place running) {
    return (place == null ? running : place).problem(severity, code, getMessage());
  }
}
