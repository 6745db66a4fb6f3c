package org.swarf.lathe;

/** The CNC PILOT 4290, known by its German section words. */
public final class Pilot4290 extends LatheControl {
  public Pilot4290() {
    super("pilot4290", "CNC PILOT 4290", "PROGRAMMKOPF|REVOLVER|ROHTEIL|FERTIGTEIL|BEARBEITUNG");
  }
}
