package org.swarf.model;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.swarf.text.Phrase;
import org.xml.sax.InputSource;

/**
 * A kind of file that holds one EMF object as XML. It is read only if it refers to nothing outside
 * itself, and if its format is not a later one.
 *
 * @param root the class of the object, which has an attribute {@code format}
 * @param format the latest that can be read
 */
public record ModelFile(EClass root, int format) {
  private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";

  /** Whether a text holds such an object. */
  public boolean isIn(String text) {
    return head(text).find();
  }

  private Matcher head(String text) {
    return Pattern.compile(
            "<%s:%s\\b[^>]*\\sformat=\"(\\d{1,9})\""
                .formatted(root.getEPackage().getNsPrefix(), root.getName()))
        .matcher(text);
  }

  /** The exception's message is a clause that names the cause. */
  public EObject read(String text) throws IOException {
    Matcher head = head(text);
    if (!head.find()) {
      throw new IOException(Phrase.of("it is no such file of Swarf"));
    }
    if (Integer.parseInt(head.group(1)) > format) {
      throw new IOException(
          Phrase.of(
              "it has format {0}, and this Swarf reads up to {1}. Use a newer Swarf",
              head.group(1), format));
    }
    // A value may hold any text, but no quote and no opening bracket.
    String markup = text.replaceAll("(\\s(?!xmlns)[\\w:]++\\s*+=\\s*+)\"[^\"<]*+\"", "$1");
    String outside =
        "<!DOCTYPE|chemaLocation|\\shref\\s*=|xmlns(?!:\\w+=\"(%s|http://www.omg.org/XMI)\")";
    if (Pattern.compile(outside.formatted(root.getEPackage().getNsURI())).matcher(markup).find()) {
      throw new IOException(Phrase.of("it refers to other files, which it must not"));
    }
    // The lines before the object stay, so that a message counts them.
    String before = text.substring(0, head.start()).replaceAll("[^\r\n]", "");
    XMLResource resource = resource();
    try {
      resource.load(
          new InputSource(new StringReader(before + text.substring(head.start()))),
          Map.of(XMLResource.OPTION_PARSER_FEATURES, Map.of(NO_DOCTYPE, true)));
    } catch (IOException | RuntimeException e) {
      throw new IOException(
          String.valueOf(e.getMessage()).replaceAll("^(\\w+\\.)+\\w+Exception\\S*\\s*|\\.$", ""),
          e);
    }
    EObject content = resource.getContents().get(0);
    if (holdsProxy(content)) {
      throw new IOException(Phrase.of("it refers to other files, which it must not"));
    }
    return content;
  }

  private static boolean holdsProxy(EObject object) {
    return object.eIsProxy() || object.eContents().stream().anyMatch(ModelFile::holdsProxy);
  }

  /** The file's text. */
  public String write(EObject content) {
    content.eSet(root.getEStructuralFeature("format"), format);
    XMLResource resource = resource();
    resource.getContents().add(content);
    StringWriter out = new StringWriter();
    try {
      resource.save(
          out,
          Map.of(XMLResource.OPTION_ENCODING, "UTF-8", XMLResource.OPTION_LINE_DELIMITER, "\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  private XMLResource resource() {
    ResourceSet set = new ResourceSetImpl();
    // Without handlers, no reference that slips through can be followed.
    set.getURIConverter().getURIHandlers().clear();
    EPackage model = root.getEPackage();
    set.getPackageRegistry().put(model.getNsURI(), model);
    XMLResource resource = new XMIResourceImpl(URI.createURI(model.getName()));
    set.getResources().add(resource);
    return resource;
  }
}
