package org.swarf.lathe;

import org.swarf.control.Control;
import org.swarf.teach.CycleFile;

/** The MANUALplus 4110, whose DIN programs have no sections, and which has teach-in cycles. */
public final class Manualplus4110 extends LatheControl {
  private final Control teachIn = new TeachIn(this);

  public Manualplus4110() {
    super("manualplus4110", "MANUALplus 4110", null);
  }

  @Override
  public int recognise(String fileName, String head) {
    return CycleFile.isOne(fileName, head) ? 100 : super.recognise(fileName, head);
  }

  @Override
  public Control dialectFor(String fileName, String head) {
    return CycleFile.isOne(fileName, head) ? teachIn : this;
  }
}
