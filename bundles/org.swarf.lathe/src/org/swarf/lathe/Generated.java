package org.swarf.lathe;

import java.util.List;
import java.util.function.IntFunction;
import org.swarf.model.Language;
import org.swarf.model.ParsedBlock;
import org.swarf.model.Place;
import org.swarf.model.PlainMove;
import org.swarf.model.Proposal;
import org.swarf.model.Token;

/** The language of DIN blocks that were made from a user's cycles, and so are reported at those. */
record Generated(Language din, IntFunction<Place> cycles) implements Language {
  @Override
  public Place source(int block) {
    return cycles.apply(block);
  }

  @Override
  public boolean continues(String text, int blockStart, int blockEnd, int lineStart, int lineEnd) {
    return false;
  }

  @Override
  public int bodyStart(String block) {
    return din.bodyStart(block);
  }

  @Override
  public List<Token> tokens(String block) {
    return din.tokens(block);
  }

  @Override
  public ParsedBlock parse(String block) {
    return din.parse(block);
  }

  @Override
  public boolean scan(String text, int start, int end, PlainMove into) {
    return din.scan(text, start, end, into);
  }

  @Override
  public List<Proposal> propose(String blockSoFar) {
    return din.propose(blockSoFar);
  }
}
