package org.swarf.syntax;

import com.google.common.base.Suppliers;
import com.google.inject.Binder;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Provider;
import com.google.inject.name.Names;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Constants;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.ide.LexerIdeBindings;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElementComputer;
import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;
import org.eclipse.xtext.ide.editor.contentassist.antlr.internal.Lexer;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IAstFactory;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.IAntlrTokenFileProvider;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.eclipse.xtext.parser.antlr.IUnorderedGroupHelper;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.eclipse.xtext.parser.antlr.UnorderedGroupHelper;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.swarf.model.Token;
import org.swarf.model.program.Block;
import org.swarf.model.program.Node;
import org.swarf.model.program.ProgramFactory;
import org.swarf.model.program.ProgramPackage;

/** The parsers that Xtext generated from one grammar, set up on first use to read single blocks. */
public final class Grammar {
  /**
   * What could be read of a block.
   *
   * @param errorAt where the grammar gave up, or -1
   */
  record Reading(Block model, int errorAt) {}

  private final Map<String, Integer> types = new HashMap<>();
  private final Set<String> keywords = new HashSet<>();
  private final BiFunction<String, Set<String>, BlockScanner> scanner;
  private final Supplier<Injector> injector;
  private final Supplier<IParser> parser;
  private final Supplier<IContentAssistParser> assistParser;

  /** The classes that Xtext generated for the grammar of a name. */
  public record Generated(
      String name,
      Class<? extends IGrammarAccess> access,
      Class<? extends IParser> parser,
      Class<? extends IContentAssistParser> assistParser,
      IAntlrTokenFileProvider tokenFile) {}

  public Grammar(Generated generated, BiFunction<String, Set<String>, BlockScanner> scanner) {
    this.scanner = scanner;
    AntlrTokenDefProvider definitions = new AntlrTokenDefProvider();
    definitions.setAntlrTokenFileProvider(generated.tokenFile());
    definitions
        .getTokenDefMap()
        .forEach(
            (type, name) -> {
              types.put(name.replaceFirst("^RULE_", ""), type);
              if (name.startsWith("'")) {
                keywords.add(name.substring(1, name.length() - 1));
              }
            });
    injector = Suppliers.memoize(() -> inject(generated, definitions));
    parser = Suppliers.memoize(() -> injector.get().getInstance(generated.parser()));
    assistParser = Suppliers.memoize(() -> injector.get().getInstance(generated.assistParser()));
  }

  // Xtext registers only packages that it generated itself, and only inside an IDE its own. EMF's
  // classes initialise each other in circles, so this is done before several threads parse.
  static {
    ProgramPackage.eINSTANCE.eClass();
    XtextPackage.eINSTANCE.eClass();
    Resource.Factory.Registry.INSTANCE
        .getExtensionToFactoryMap()
        .putIfAbsent("xtextbin", new BinaryGrammarResourceFactoryImpl());
  }

  /** Binds only what the parsers need: Xtext's whole runtime module takes long to start. */
  private Injector inject(Generated generated, ITokenDefProvider definitions) {
    Logger.getLogger("org.eclipse.xtext").setLevel(Level.OFF);
    return Guice.createInjector(
        this::bind,
        binder -> {
          binder
              .bindConstant()
              .annotatedWith(Names.named(Constants.LANGUAGE_NAME))
              .to(generated.name());
          binder.bind(ClassLoader.class).toInstance(generated.access().getClassLoader());
          binder.bind(IContentAssistParser.class).to(generated.assistParser());
          binder.bind(IGrammarAccess.class).to(generated.access());
          binder.bind(ITokenDefProvider.class).toInstance(definitions);
          binder.bind(IAntlrTokenFileProvider.class).toInstance(generated.tokenFile());
        });
  }

  private void bind(Binder binder) {
    Provider<TokenFeed.ForParser> forParser =
        () -> new TokenFeed(this::tokens, types).new ForParser();
    Provider<TokenFeed.ForAssist> forAssist =
        () -> new TokenFeed(this::tokens, types).new ForAssist();
    binder
        .bind(org.eclipse.xtext.parser.antlr.Lexer.class)
        .annotatedWith(Names.named(LexerBindings.RUNTIME))
        .toProvider(forParser);
    binder
        .bind(Lexer.class)
        .annotatedWith(Names.named(LexerIdeBindings.CONTENT_ASSIST))
        .toProvider(forAssist);
    binder.bind(IAstFactory.class).to(DefaultEcoreElementFactory.class);
    binder.bind(IUnorderedGroupHelper.class).to(UnorderedGroupHelper.class);
    binder.bind(IValueConverterService.class).toInstance(new Values());
  }

  List<Token> tokens(String block) {
    return scanner.apply(block, keywords).tokens();
  }

  Reading read(String block) {
    IParseResult result = parser.get().parse(new StringReader(block));
    Block model =
        result.getRootASTElement() instanceof Block root
            ? root
            : ProgramFactory.eINSTANCE.createBlock();
    int errorAt = -1;
    for (INode error : result.getSyntaxErrors()) {
      // Xtext hangs an error about the end of the text on the last token that was right.
      boolean atEnd = error.getSyntaxErrorMessage().getMessage().contains("'<EOF>'");
      int offset = atEnd ? block.length() : error.getOffset();
      errorAt = errorAt < 0 ? offset : Math.min(errorAt, offset);
    }
    keepPlace(model);
    model.eAllContents().forEachRemaining(Grammar::keepPlace);
    return new Reading(model, errorAt);
  }

  /** The node model is many times the size of the block's, so only the places are kept. */
  private static void keepPlace(EObject element) {
    INode node = NodeModelUtils.getNode(element);
    if (node != null) {
      ((Node) element).setStart(node.getOffset());
      ((Node) element).setLength(node.getLength());
    }
    element.eAdapters().clear();
  }

  /** The types of the tokens that may follow the beginning of a block. */
  Set<String> expected(String blockSoFar) {
    Collection<AbstractElement> elements = new ArrayList<>();
    injector
        .get()
        .getInstance(FollowElementComputer.class)
        .computeFollowElements(assistParser.get().getFollowElements(blockSoFar, true), elements);
    Set<String> expected = new LinkedHashSet<>();
    for (AbstractElement element : elements) {
      collect(element, expected);
    }
    return expected;
  }

  private static void collect(AbstractElement element, Set<String> into) {
    if (element instanceof Keyword keyword) {
      into.add("'" + keyword.getValue() + "'");
    } else if (element instanceof RuleCall call
        && call.getRule() instanceof TerminalRule terminal) {
      into.add(terminal.getName());
    } else if (element instanceof org.eclipse.xtext.Assignment assignment) {
      collect(assignment.getTerminal(), into);
    } else if (element instanceof Alternatives alternatives) {
      alternatives.getElements().forEach(alternative -> collect(alternative, into));
    }
  }

  /** The scanner has normalised every token, so only numbers are left to convert. */
  private static final class Values implements IValueConverterService {
    @Override
    public Object toValue(String text, String rule, INode node) {
      return text != null && rule.endsWith(".NUMBER") && !text.startsWith("<")
          ? Double.valueOf(text)
          : text;
    }

    @Override
    public String toString(Object value, String rule) {
      return value.toString();
    }
  }
}
