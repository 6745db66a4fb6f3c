package org.swarf.lathe;

/** The MANUALplus 4110, whose programs have no sections. */
public final class Manualplus4110 extends LatheControl {
  public Manualplus4110() {
    super("manualplus4110", "MANUALplus 4110", null);
  }
}
