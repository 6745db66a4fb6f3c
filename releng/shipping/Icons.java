import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import javax.imageio.ImageIO;

/** Draws an SVG file as swarf.png, swarf.ico and swarf.icns. The arguments are it and a folder. */
public final class Icons {
  private static final int[] WINDOWS_SIZES = {16, 24, 32, 48, 64, 256};
  private static final Map<String, Integer> MAC_SIZES =
      Map.of("ic11", 32, "ic12", 64, "ic07", 128, "ic08", 256, "ic09", 512, "ic10", 1024);

  /** An icon of macOS leaves this share of its width free on each side. */
  private static final float MAC_MARGIN = 0.1f;

  private static final int ROOM = 1 << 22;

  private final SVGDocument drawing;

  private Icons(Path svg) throws IOException {
    drawing = new SVGLoader().load(svg.toUri().toURL());
    if (drawing == null) {
      throw new IOException("Cannot read " + svg);
    }
  }

  public static void main(String[] arguments) throws IOException {
    Icons icons = new Icons(Path.of(arguments[0]));
    Path folder = Path.of(arguments[1]);
    Files.write(folder.resolve("swarf.png"), icons.png(256, 0));
    Files.write(folder.resolve("swarf.ico"), icons.ico());
    Files.write(folder.resolve("swarf.icns"), icons.icns());
  }

  private byte[] png(int size, float margin) throws IOException {
    BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.translate(size * margin, size * margin);
    drawing.render(null, graphics, new ViewBox(size * (1 - 2 * margin), size * (1 - 2 * margin)));
    graphics.dispose();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(image, "png", out);
    return out.toByteArray();
  }

  /** A head, an entry of 16 bytes for each size, and then the pictures. A width of 0 means 256. */
  private byte[] ico() throws IOException {
    ByteBuffer file = ByteBuffer.allocate(ROOM).order(ByteOrder.LITTLE_ENDIAN);
    file.putShort((short) 0).putShort((short) 1).putShort((short) WINDOWS_SIZES.length);
    int end = 6 + 16 * WINDOWS_SIZES.length;
    for (int size : WINDOWS_SIZES) {
      byte[] png = png(size, 0);
      file.put((byte) size).put((byte) size).putShort((short) 0);
      file.putShort((short) 1).putShort((short) 32).putInt(png.length).putInt(end).put(end, png);
      end += png.length;
    }
    return Arrays.copyOf(file.array(), end);
  }

  /** The file and each picture in it start with their type and their whole length. */
  private byte[] icns() throws IOException {
    ByteBuffer file = ByteBuffer.allocate(ROOM);
    file.put("icns".getBytes(StandardCharsets.US_ASCII)).putInt(0);
    for (Map.Entry<String, Integer> type : new TreeMap<>(MAC_SIZES).entrySet()) {
      byte[] png = png(type.getValue(), MAC_MARGIN);
      file.put(type.getKey().getBytes(StandardCharsets.US_ASCII)).putInt(8 + png.length).put(png);
    }
    return Arrays.copyOf(file.putInt(4, file.position()).array(), file.position());
  }
}
