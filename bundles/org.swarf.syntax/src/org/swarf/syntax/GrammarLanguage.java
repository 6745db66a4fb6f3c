package org.swarf.syntax;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.swarf.catalog.Catalog;
import org.swarf.catalog.Entry;
import org.swarf.catalog.WordCheck;
import org.swarf.model.Arithmetic;
import org.swarf.model.Excerpt;
import org.swarf.model.Flaw;
import org.swarf.model.Language;
import org.swarf.model.ParsedBlock;
import org.swarf.model.Proposal;
import org.swarf.model.Token;
import org.swarf.model.program.Assignment;
import org.swarf.model.program.Block;
import org.swarf.model.program.Command;
import org.swarf.model.program.CycleDefinition;
import org.swarf.model.program.ProgramFactory;
import org.swarf.model.program.Word;
import org.swarf.text.Phrase;
import org.swarf.text.Tongue;

/**
 * A language made of an Xtext grammar and a catalog. It remembers the blocks that it has parsed.
 */
public abstract class GrammarLanguage implements Language {
  private static final int REMEMBERED_CHARACTERS = 8_000_000;

  protected final Catalog catalog;
  private final Grammar grammar;
  private final WordCheck words;

  /** By language, because a parsed block holds the messages of its flaws. */
  private final Map<Tongue, LoadingCache<String, ParsedBlock>> parsed = new ConcurrentHashMap<>();

  protected GrammarLanguage(Grammar grammar, Catalog catalog) {
    this.grammar = grammar;
    this.catalog = catalog;
    words = new WordCheck(catalog);
  }

  /** Completes a block's model before its words are given to their commands. */
  protected abstract void complete(Block block);

  /** The first rule of the language that a block breaks, beyond its grammar and its words. */
  protected abstract Optional<Flaw> checkRules(Block block);

  /** A better message than the general one, for a well-known slip. */
  protected abstract Optional<String> explain(String body, Token unexpected);

  @Override
  public final List<Token> tokens(String block) {
    return grammar.tokens(block);
  }

  @Override
  public final ParsedBlock parse(String block) {
    return parsed.computeIfAbsent(Tongue.current(), tongue -> newMemory()).getUnchecked(block);
  }

  private LoadingCache<String, ParsedBlock> newMemory() {
    return CacheBuilder.newBuilder()
        .concurrencyLevel(1)
        .maximumWeight(REMEMBERED_CHARACTERS)
        .<String, ParsedBlock>weigher((text, block) -> text.length())
        .build(CacheLoader.from(this::read));
  }

  @Override
  public final List<Proposal> propose(String blockSoFar) {
    return Oversize.check(blockSoFar, this).isPresent()
        ? List.of()
        : new Assist(this, grammar, catalog).propose(blockSoFar);
  }

  @Override
  public final int bodyStart(String block) {
    String head = block.substring(0, Math.min(block.length(), 80));
    return tokens(head).stream()
        .filter(token -> !token.type().equals("WS") && token.style() != Token.Style.BLOCK_NUMBER)
        .mapToInt(Token::start)
        .findFirst()
        .orElse(head.length());
  }

  private ParsedBlock read(String text) {
    Optional<Flaw> oversize = Oversize.check(text, this);
    if (oversize.isPresent()) {
      return new ParsedBlock(ProgramFactory.eINSTANCE.createBlock(), oversize);
    }
    Grammar.Reading reading = grammar.read(text.replace('\u00a0', ' '));
    Block block = reading.model();
    block
        .eAllContents()
        .forEachRemaining(
            element -> {
              if (element instanceof Word word && word.getAddress() == null) {
                word.setAddress("");
              }
            });
    complete(block);
    if (reading.errorAt() >= 0) {
      return new ParsedBlock(block, Optional.of(diagnose(text, reading.errorAt(), block)));
    }
    words.bind(commands(block));
    return new ParsedBlock(
        block,
        commands(block).stream()
            .map(words::check)
            .flatMap(Optional::stream)
            .findFirst()
            .or(() -> checkRules(block)));
  }

  protected static List<Command> commands(Block block) {
    return block.getStatements().stream()
        .filter(Command.class::isInstance)
        .map(Command.class::cast)
        .toList();
  }

  /** The first number in a cycle's Q list that the catalog does not allow. */
  protected final Optional<Flaw> checkRanges(CycleDefinition cycle) {
    Optional<Entry> entry = catalog.find(cycle);
    for (Assignment given : cycle.getParameters()) {
      OptionalDouble value = Arithmetic.literal(given.getValue());
      Optional<String> objection =
          entry
              .flatMap(known -> known.parameter(given.getTarget().getName()))
              .filter(parameter -> value.isPresent())
              .flatMap(parameter -> parameter.objection(value.getAsDouble()));
      if (objection.isPresent()) {
        return Optional.of(Flaw.error(given, "out-of-range", objection.get()));
      }
    }
    return Optional.empty();
  }

  private Flaw diagnose(String text, int errorAt, Block block) {
    List<Token> tokens = tokens(text).stream().filter(token -> !token.isHidden()).toList();
    String body = text.substring(bodyStart(text));
    String form =
        commands(block).stream()
            .findFirst()
            .flatMap(catalog::find)
            .flatMap(Entry::form)
            .map(line -> Phrase.of(" The form is: {0}", line))
            .orElse("");
    for (Token token : tokens) {
      if (token.start() >= errorAt || token.type().equals("UNKNOWN")) {
        String general =
            Phrase.of(
                "Cannot read {0} here. Correct or remove it.{1}",
                Excerpt.of(text.substring(token.start()).lines().findFirst().orElse("")), form);
        return Flaw.syntax(
            token.start(), token.end() - token.start(), explain(body, token).orElse(general));
      }
    }
    Token last = tokens.get(tokens.size() - 1);
    long open =
        tokens.stream()
            .mapToLong(
                token -> token.type().equals("'('") ? 1 : token.type().equals("')'") ? -1 : 0)
            .sum();
    String general =
        open > 0
            ? Phrase.of("A bracket is not closed. Add the missing ).")
            : Phrase.of(
                "The block ends too early, after {0}. Complete it.{1}",
                Excerpt.of(last.text()), form);
    return Flaw.syntax(
        last.start(), last.end() - last.start(), explain(body, last).orElse(general));
  }
}
