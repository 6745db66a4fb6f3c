package org.swarf.syntax;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.swarf.model.Token;

/** Feeds a generated parser from a hand-written scanner. The two parsers want unrelated lexers. */
final class TokenFeed {
  private final Function<String, List<Token>> scanner;
  private final Map<String, Integer> types;
  private Iterator<Token> tokens = Collections.emptyIterator();

  TokenFeed(Function<String, List<Token>> scanner, Map<String, Integer> types) {
    this.scanner = scanner;
    this.types = types;
  }

  private void start(CharStream characters) {
    tokens =
        scanner
            .apply(characters.size() == 0 ? "" : characters.substring(0, characters.size() - 1))
            .iterator();
  }

  private org.antlr.runtime.Token next() {
    if (!tokens.hasNext()) {
      return org.antlr.runtime.Token.EOF_TOKEN;
    }
    Token token = tokens.next();
    CommonToken made = new CommonToken(types.get(token.type()), token.text());
    made.setStartIndex(token.start());
    made.setStopIndex(token.end() - 1);
    made.setLine(1);
    return made;
  }

  final class ForParser extends org.eclipse.xtext.parser.antlr.Lexer {
    @Override
    public void setCharStream(CharStream characters) {
      super.setCharStream(characters);
      start(characters);
    }

    @Override
    public org.antlr.runtime.Token nextToken() {
      return next();
    }

    @Override
    public void mTokens() {
      throw new UnsupportedOperationException();
    }
  }

  final class ForAssist extends org.eclipse.xtext.ide.editor.contentassist.antlr.internal.Lexer {
    @Override
    public void setCharStream(CharStream characters) {
      super.setCharStream(characters);
      start(characters);
    }

    @Override
    public org.antlr.runtime.Token nextToken() {
      return next();
    }

    @Override
    public void mTokens() {
      throw new UnsupportedOperationException();
    }
  }
}
