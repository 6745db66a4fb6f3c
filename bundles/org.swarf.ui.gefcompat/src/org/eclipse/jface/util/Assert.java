package org.eclipse.jface.util;

/** The calls that GEF 3.2 makes to a class that JFace has since dropped. */
public final class Assert {
  private Assert() {}

  public static void isNotNull(Object value) {
    org.eclipse.core.runtime.Assert.isNotNull(value);
  }

  public static void isNotNull(Object value, String message) {
    org.eclipse.core.runtime.Assert.isNotNull(value, message);
  }

  public static boolean isTrue(boolean holds) {
    return org.eclipse.core.runtime.Assert.isTrue(holds);
  }

  public static boolean isTrue(boolean holds, String message) {
    return org.eclipse.core.runtime.Assert.isTrue(holds, message);
  }
}
