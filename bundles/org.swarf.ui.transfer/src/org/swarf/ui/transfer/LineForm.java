package org.swarf.ui.transfer;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.swarf.text.Phrase;
import org.swarf.transfer.LineSettings;
import org.swarf.transfer.SerialLine;
import org.swarf.ui.Work;

/** The settings of the serial line. */
final class LineForm {
  private static final List<String> STOPS = List.of("1", "1.5", "2");
  private static final String PARITIES = "NEO";

  final Composite root;

  private final Combo port;
  private final Combo baud;
  private final Combo bits;
  private final Combo parity;
  private final Combo stops;
  private final Combo handshake;
  private final Spinner patience;

  LineForm(Composite parent, LineSettings given) {
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(root);
    port = choice(Phrase.of("Port"), SWT.DROP_DOWN, List.of(), -1);
    port.setText(given.port());
    baud =
        choice(
            Phrase.of("Baud rate"),
            SWT.READ_ONLY,
            LineSettings.BAUDS.stream().map(String::valueOf).toList(),
            LineSettings.BAUDS.indexOf(given.baud()));
    bits =
        choice(
            Phrase.of("Data bits"), SWT.READ_ONLY, List.of("7", "8"), given.isSevenBits() ? 0 : 1);
    parity =
        choice(
            Phrase.of("Parity"),
            SWT.READ_ONLY,
            List.of(Phrase.of("none"), Phrase.of("even"), Phrase.of("odd")),
            PARITIES.indexOf(given.frame().charAt(1)));
    stops =
        choice(
            Phrase.of("Stop bits"),
            SWT.READ_ONLY,
            STOPS,
            STOPS.indexOf(given.frame().substring(2)));
    handshake =
        choice(
            Phrase.of("Handshake"),
            SWT.READ_ONLY,
            List.of(
                "XON/XOFF", Phrase.of("XON/XOFF, after a first XON"), "RTS/CTS", Phrase.of("none")),
            given.handshake().ordinal());
    new Label(root, SWT.NONE).setText(Phrase.of("Seconds to wait"));
    patience = new Spinner(root, SWT.BORDER);
    patience.setValues(given.patience(), 1, 3600, 0, 5, 60);
    Label advice = new Label(root, SWT.WRAP);
    advice.setText(
        Phrase.of(
            "Set the control to the same values: on an iTNC the mode EXT1 or EXT2, with standard"
                + " transmission. To receive, press Receive here first, and then start the output"
                + " there."));
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .indent(0, 8)
        .hint(100, SWT.DEFAULT)
        .applyTo(advice);
  }

  private Combo choice(String label, int style, List<String> items, int chosen) {
    new Label(root, SWT.NONE).setText(label);
    Combo combo = new Combo(root, style);
    items.forEach(combo::add);
    combo.select(chosen);
    GridDataFactory.swtDefaults().hint(270, SWT.DEFAULT).applyTo(combo);
    return combo;
  }

  /** Offers the ports that the computer has now. */
  void findPorts() {
    String entered = port.getText();
    port.setItems(
        Work.get(Phrase.of("Looking for ports"), SerialLine::ports)
            .orElse(List.of())
            .toArray(String[]::new));
    port.setText(entered);
  }

  LineSettings settings() {
    return new LineSettings(
        port.getText().strip(),
        LineSettings.BAUDS.get(baud.getSelectionIndex()),
        bits.getText() + PARITIES.charAt(parity.getSelectionIndex()) + stops.getText(),
        LineSettings.Handshake.values()[handshake.getSelectionIndex()],
        patience.getSelection());
  }
}
