package org.swarf.lathe;

/** The CNC PILOT 640 and MANUALplus 620, known by their English section words. */
public final class Pilot640 extends LatheControl {
  public Pilot640() {
    super("pilot640", "CNC PILOT 640", "HEADER|TURRET|BLANK|FINISHED|MACHINING");
  }
}
