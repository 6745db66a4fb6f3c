package org.swarf.ui.transfer;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The transfer page has the whole window. */
public final class TransferPerspective implements IPerspectiveFactory {
  public static final String ID = "org.swarf.ui.transfer";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    layout.setFixed(true);
  }
}
