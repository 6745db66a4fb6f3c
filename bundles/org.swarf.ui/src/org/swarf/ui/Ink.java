package org.swarf.ui;

import org.eclipse.swt.graphics.Color;
import org.swarf.model.Severity;

/** Every colour that Swarf paints itself, for the light and the dark theme. */
public enum Ink {
  PAPER(0xffffff, 0x1e2227),
  TEXT(0x1f2933, 0xd7dde4),
  FAINT(0x7b8794, 0x808b98),
  CURRENT_LINE(0xeef4fb, 0x2a313a),
  COMMAND(0x0b57a4, 0x6cb2f5),
  ADDRESS(0x00727a, 0x5fc9c9),
  VARIABLE(0x8a3ab2, 0xcf9bf0),
  STRING(0x9a5b00, 0xe5b567),
  MACHINE(0xb4410f, 0xf29766),
  COMMENT(0x5f7f52, 0x86a878),
  ERROR(0xd32f2f, 0xff6b6b),
  WARNING(0xc98a00, 0xf0c040),
  UNSUPPORTED(0x7a5cd6, 0xa991f7),
  CANVAS(0xfbfcfd, 0x181b1f),
  GRID(0xe8ecf0, 0x262b32),
  AXIS(0xaab4bf, 0x505a66),
  BLANK(0xe4e9ee, 0x2b323b),
  BLANK_EDGE(0x94a1ae, 0x66727f),
  FEED(0x1565c0, 0x58aefc),
  RAPID(0xd9822b, 0xe0a050),
  SELECTED(0xe0115f, 0xff4f9a),
  AMBIGUOUS(0x128a3a, 0x3ddc6b),
  NOTICE(0xfff4d6, 0x463b18);

  private final int light;
  private final int dark;

  Ink(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  public static Ink of(Severity severity) {
    return valueOf(severity.name());
  }

  /** As 0xRRGGBB. */
  public int rgb() {
    return Theme.isDark() ? dark : light;
  }

  public Color color() {
    return color(Theme.isDark());
  }

  public Color color(boolean onDark) {
    return colorOf(onDark ? dark : light);
  }

  /** The colour of 0xRRGGBB. */
  public static Color colorOf(int rgb) {
    return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }
}
