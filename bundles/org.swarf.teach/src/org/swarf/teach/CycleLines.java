package org.swarf.teach;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.swarf.model.Language;
import org.swarf.model.ParsedBlock;
import org.swarf.model.Place;
import org.swarf.model.PlainMove;
import org.swarf.model.Proposal;
import org.swarf.model.Token;
import org.swarf.model.program.ProgramFactory;
import org.swarf.text.Phrase;

/** A cycle program's file as a text whose blocks are its cycles, so that problems have a place. */
public final class CycleLines implements Language {
  private static final Pattern CYCLE = Pattern.compile("\\s*+<cycle[\\s/>]");
  private static final Pattern KIND = Pattern.compile("\\skind=\"([^\"]*)\"");

  @Override
  public boolean continues(String text, int blockStart, int blockEnd, int lineStart, int lineEnd) {
    return !CYCLE.matcher(text).region(lineStart, text.length()).lookingAt();
  }

  /** The first block is the head of the file, so a cycle's number is that of its block. */
  @Override
  public String heading(Place place) {
    return place.block() == 0
        ? ""
        : "N"
            + place.block()
            + KIND.matcher(place.program().text(place.block()))
                .results()
                .findFirst()
                .flatMap(found -> Kind.named(found.group(1)))
                .map(kind -> " " + kind.title())
                .orElse("")
            + ": ";
  }

  /** The DIN functions that a cycle runs on are not the user's concern. */
  @Override
  public String reword(String message) {
    return message
        .replaceAll("^G\\d+( \\([^)]*\\))?", Phrase.of("The cycle"))
        .replaceAll(
            "\\bG(3[56]\\d?|7[149]\\d?|8\\d\\d?)\\b( \\([^)]*\\))?", Phrase.of("the cycle"));
  }

  @Override
  public int bodyStart(String block) {
    return 0;
  }

  @Override
  public List<Token> tokens(String block) {
    return List.of();
  }

  @Override
  public ParsedBlock parse(String block) {
    return new ParsedBlock(ProgramFactory.eINSTANCE.createBlock(), Optional.empty());
  }

  @Override
  public boolean scan(String text, int start, int end, PlainMove into) {
    return false;
  }

  @Override
  public List<Proposal> propose(String blockSoFar) {
    return List.of();
  }
}
