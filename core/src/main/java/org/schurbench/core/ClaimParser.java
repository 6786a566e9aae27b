package org.schurbench.core;

import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recursive descent over the grammar that {@link Complexity} describes. */
final class ClaimParser {
  /** Also bounds the depth of the recursion. */
  private static final int LONGEST = 300;

  private static final Pattern NUMBER =
      Pattern.compile("([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?");
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}0-9_]*");
  private static final Pattern BIG_O = Pattern.compile("\\s*O\\s*(?=\\()");
  private static final Map<String, UnaryOperator<LogNumber>> FUNCTIONS =
      Map.of(
          "log", x -> LogNumber.of(x.logOrNaN()),
          "ln", x -> LogNumber.of(x.logOrNaN()),
          "log2", x -> LogNumber.of(x.logOrNaN() / Math.log(2)),
          "log10", x -> LogNumber.of(x.logOrNaN() / Math.log(10)),
          "sqrt", x -> x.pow(LogNumber.of(0.5)),
          "exp", x -> new LogNumber(1, x.value()));

  private final String text;
  private int position;
  private String variable = "";

  private ClaimParser(String text) {
    this.text = text;
  }

  static DoubleFunction<LogNumber> parse(String text) {
    if (text.length() > LONGEST) {
      throw new BadInputException("a claim may have at most " + LONGEST + " characters");
    }
    ClaimParser parser = new ClaimParser(text);
    parser.match(BIG_O);
    DoubleFunction<LogNumber> formula = parser.sum();
    if (!parser.atEnd()) {
      throw parser.error("expected an operator");
    }
    return formula;
  }

  private DoubleFunction<LogNumber> sum() {
    DoubleFunction<LogNumber> left = product();
    while (true) {
      if (accept("+")) {
        left = combine(left, product(), LogNumber::plus);
      } else if (accept("-") || accept("−")) {
        left = combine(left, product(), (a, b) -> a.plus(b.negate()));
      } else {
        return left;
      }
    }
  }

  private DoubleFunction<LogNumber> product() {
    DoubleFunction<LogNumber> left = power();
    while (true) {
      if (accept("/")) {
        left = combine(left, power(), LogNumber::over);
      } else if (accept("*") || accept("·") || accept("×") || atNameOrParenthesis()) {
        left = combine(left, power(), LogNumber::times);
      } else {
        return left;
      }
    }
  }

  private DoubleFunction<LogNumber> power() {
    if (accept("-") || accept("−")) {
      return apply(power(), LogNumber::negate);
    }
    DoubleFunction<LogNumber> base = atom();
    if (accept("!")) {
      base = apply(base, LogNumber::factorial);
    }
    if (accept("²")) {
      return apply(base, x -> x.times(x));
    }
    if (accept("³")) {
      return apply(base, x -> x.times(x).times(x));
    }
    return accept("^") || accept("**") ? combine(base, power(), LogNumber::pow) : base;
  }

  private DoubleFunction<LogNumber> atom() {
    if (accept("(")) {
      DoubleFunction<LogNumber> inner = sum();
      if (!accept(")")) {
        throw error("expected ')'");
      }
      return inner;
    }
    String digits = match(NUMBER);
    if (!digits.isEmpty()) {
      LogNumber constant = LogNumber.of(Double.parseDouble(digits));
      return size -> constant;
    }
    int start = position;
    String name = match(NAME);
    if (name.isEmpty()) {
      throw error("expected a number, a name or '('");
    }
    UnaryOperator<LogNumber> function = FUNCTIONS.get(name);
    if (function != null) {
      return apply(text.startsWith("(", skipSpace()) ? atom() : power(), function);
    }
    if (!variable.isEmpty() && !variable.equals(name)) {
      position = start;
      throw error(
          "it has two variables, '"
              + variable
              + "' and '"
              + name
              + "' (the functions are log, ln, log2, log10, sqrt and exp)");
    }
    variable = name;
    return LogNumber::of;
  }

  private static DoubleFunction<LogNumber> apply(
      DoubleFunction<LogNumber> argument, UnaryOperator<LogNumber> function) {
    return size -> function.apply(argument.apply(size));
  }

  private static DoubleFunction<LogNumber> combine(
      DoubleFunction<LogNumber> left,
      DoubleFunction<LogNumber> right,
      BinaryOperator<LogNumber> operator) {
    return size -> operator.apply(left.apply(size), right.apply(size));
  }

  private boolean atNameOrParenthesis() {
    return !atEnd() && (text.charAt(position) == '(' || Character.isLetter(text.charAt(position)));
  }

  private boolean atEnd() {
    return skipSpace() == text.length();
  }

  private int skipSpace() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    return position;
  }

  private boolean accept(String symbol) {
    boolean found = text.startsWith(symbol, skipSpace());
    position += found ? symbol.length() : 0;
    return found;
  }

  private String match(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(skipSpace(), text.length());
    if (!matcher.lookingAt()) {
      return "";
    }
    position = matcher.end();
    return matcher.group();
  }

  private BadInputException error(String cause) {
    return new BadInputException(
        "cannot read the claim '" + text + "' at character " + (position + 1) + ": " + cause);
  }
}
