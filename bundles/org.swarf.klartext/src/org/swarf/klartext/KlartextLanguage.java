package org.swarf.klartext;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.swarf.catalog.Catalog;
import org.swarf.catalog.Entry;
import org.swarf.klartext.parser.antlr.KlartextAntlrTokenFileProvider;
import org.swarf.klartext.parser.antlr.KlartextParser;
import org.swarf.klartext.services.KlartextGrammarAccess;
import org.swarf.model.Arithmetic;
import org.swarf.model.Excerpt;
import org.swarf.model.Flaw;
import org.swarf.model.Limits;
import org.swarf.model.PlainMove;
import org.swarf.model.Program;
import org.swarf.model.Token;
import org.swarf.model.program.Assignment;
import org.swarf.model.program.Binary;
import org.swarf.model.program.Block;
import org.swarf.model.program.Command;
import org.swarf.model.program.CycleDefinition;
import org.swarf.model.program.Jump;
import org.swarf.model.program.Statement;
import org.swarf.model.program.Word;
import org.swarf.syntax.Grammar;
import org.swarf.syntax.GrammarLanguage;

/** Klartext, as the TNC writes it and as post-processors and people spell it. */
public final class KlartextLanguage extends GrammarLanguage {
  /** The name given to a block of words with no command: a move along one axis, or a feed. */
  public static final String PARAXIAL = "Paraxial move";

  private static final Grammar GRAMMAR =
      new Grammar(
          new Grammar.Generated(
              "org.swarf.klartext.Klartext",
              KlartextGrammarAccess.class,
              KlartextParser.class,
              org.swarf.klartext.ide.contentassist.antlr.KlartextParser.class,
              new KlartextAntlrTokenFileProvider()),
          KlartextScanner::new);
  private static final Pattern LIST_CYCLE =
      Pattern.compile(
          "(?i)[\\s/\\d]*+(?:CYCL\\s++DEF|TCH\\s++PROBE|GLOBAL\\s++DEF)\\s*+\\d++(?!\\s*+[.,]0*[1-9])");
  private static final Pattern CYCLE_PARAMETER =
      Pattern.compile(
          "(?i)QS?\\d++[ \\t]*+=[ \\t]*+(?:[-+]?[ \\t]*+(?:[\\d.,]++|Q[LRS]?\\d++)|[A-Z"
              + " ]++[\\d.,]*+|\"[^\"]*+\")[ \\t]*+(?:[;~]|$|Q\\d++ ?=)");
  private static final Pattern ISO_BLOCK =
      Pattern.compile("(?is)(?:N\\s*\\d+\\s*[A-Z]|G\\s*\\d|%).*");
  private static final Map<String, String> COMPARISONS =
      Map.of("FN 9:", "EQU", "FN 10:", "NE", "FN 11:", "GT", "FN 12:", "LT");

  public KlartextLanguage(Catalog catalog) {
    super(GRAMMAR, catalog);
  }

  @Override
  public boolean continues(String text, int blockStart, int blockEnd, int lineStart, int lineEnd) {
    char first = text.charAt(lineStart);
    if (first >= '0' && first <= '9' || first == '/') {
      return false;
    }
    int last = blockEnd - 1;
    while (Program.isBlank(text.charAt(last))) {
      last--;
    }
    if (text.charAt(last) == '~') {
      // A comment may end in a stray tilde, and must not swallow the move after it.
      return first == 'Q'
          || first == 'q'
          || first == ';'
          || !isCommentOrCycle(text, blockStart, blockEnd);
    }
    // Without tildes, a cycle takes the unnumbered Q lines that follow it.
    return (first == 'Q' || first == 'q')
        && blockEnd - blockStart < Limits.BLOCK_CHARACTERS
        && LIST_CYCLE.matcher(text).region(blockStart, blockEnd).lookingAt()
        && CYCLE_PARAMETER.matcher(text).region(lineStart, lineEnd).lookingAt();
  }

  private static boolean isCommentOrCycle(String text, int start, int end) {
    int first = start;
    while (first < end - 1
        && (Program.isBlank(text.charAt(first)) || Character.isDigit(text.charAt(first)))) {
      first++;
    }
    return ";*".indexOf(text.charAt(first)) >= 0
        || LIST_CYCLE.matcher(text).region(start, end).lookingAt();
  }

  @Override
  public boolean scan(String text, int start, int end, PlainMove into) {
    return PlainScanner.scan(text, start, end, into);
  }

  @Override
  protected void complete(Block block) {
    for (Command command : commands(block)) {
      if (command.getName() == null) {
        command.setName(PARAXIAL);
      }
    }
  }

  @Override
  protected Optional<Flaw> checkRules(Block block) {
    for (Statement statement : block.getStatements()) {
      if (statement instanceof Jump jump
          && jump.getCondition() instanceof Binary test
          && !test.getOperator().equals("IS")
          && !test.getOperator().equals(COMPARISONS.get(jump.getFunction()))) {
        return Optional.of(
            Flaw.error(
                test,
                Flaw.SYNTAX,
                jump.getFunction().replace(":", "")
                    + " compares with "
                    + COMPARISONS.get(jump.getFunction())
                    + ", not "
                    + test.getOperator()
                    + ". Change the function's number or the comparison."));
      }
      if (statement instanceof CycleDefinition cycle) {
        return checkCycle(cycle);
      }
    }
    return Optional.empty();
  }

  private Optional<Flaw> checkCycle(CycleDefinition cycle) {
    for (Word word : cycle.getWords()) {
      if (word.getAddress().matches("I?[XYZ](NAN|INF)")) {
        return Optional.of(
            Flaw.error(
                word,
                Flaw.SYNTAX,
                "'" + word.getAddress() + "' holds no number. Write the program out again."));
      }
    }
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

  @Override
  protected Optional<String> explain(String body, Token unexpected) {
    String upper = body.toUpperCase(Locale.ROOT);
    if (ISO_BLOCK.matcher(body).matches()) {
      return Optional.of(
          Excerpt.of(body)
              + " is an ISO block in a Klartext program. Rewrite it in Klartext, such as L X+10 Y+5"
              + " F600.");
    }
    if (upper.matches("(?s)CYCLE\\s+(DEF|CALL).*")) {
      return Optional.of("The keyword is CYCL, not CYCLE. Remove the E.");
    }
    if (upper.matches("(?s)(BEGIN|END)\\s+PGM.*")) {
      return Optional.of(
          "BEGIN PGM and END PGM take a name and then MM or INCH, on a line of their own.");
    }
    if (unexpected.type().equals("UNKNOWN") && body.startsWith(unexpected.text())) {
      return Optional.of(
          Excerpt.of(body.lines().findFirst().orElse(""))
              + " is not a Klartext block. Correct it, or make it a comment with a semicolon.");
    }
    return Optional.empty();
  }
}
