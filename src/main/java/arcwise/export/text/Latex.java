package arcwise.export.text;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Text for LaTeX. It needs no package, and compiles with pdfLaTeX, XeLaTeX and LuaLaTeX. */
public final class Latex {
  /** Goes before any text. A character that the font lacks shows its number, and is not lost. */
  public static final String DEFINITIONS =
      """
      \\providecommand\\glyph[2]{\\ifdefined\\Umathchar\\iffontchar\\font"#1 #2\\else[U+#1]\\fi
        \\else\\ifnum\\pdfstrcmp{\\encodingdefault}{OT1}=0 [U+#1]%
        \\else\\ifcsname u8:\\detokenize{#2}\\endcsname#2\\else[U+#1]\\fi\\fi\\fi\\allowbreak}
      """;

  private static final int LONGEST_UNBROKEN = 14;

  private static final String IN_TEXT =
      """
      # \\#  $ \\$  % \\%  & \\&  _ \\_  { \\{  } \\}  \\ \\textbackslash{}  ~ \\textasciitilde{}
      ^ \\textasciicircum{}  " \\texttt{\\char34}  ` \\`{}  ' '{}  - -{}  [ {[}  ] {]}  * {*}
      “ {``}  ” {''}  ‘ {`}  ’ {'}  – {--}  — {---}  … \\dots{}  ß \\ss{}  æ \\ae{}  Æ \\AE{}
      œ \\oe{}  Œ \\OE{}  ø \\o{}  Ø \\O{}  ł \\l{}  Ł \\L{}  ı \\i{}  ¡ {!`}  ¿ {?`}
      € \\texteuro{}  £ \\pounds{}  § \\S{}  © \\copyright{}
      """;
  private static final String IN_MATHS =
      """
      < <  > >  | |  − -  ≠ \\neq  ≤ \\leq  ≥ \\geq  → \\rightarrow  ← \\leftarrow
      ↔ \\leftrightarrow  ⇒ \\Rightarrow  ⟨ \\langle  ⟩ \\rangle  · \\cdot  × \\times  ÷ \\div
      ± \\pm  ∈ \\in  ∉ \\notin  ∅ \\emptyset  ∧ \\wedge  ∨ \\vee  ¬ \\neg  ∩ \\cap  ∪ \\cup
      ∘ \\circ  ∞ \\infty  ′ {}'  ° {}^\\circ  ¹ {}^1  ² {}^2  ³ {}^3  ₀ {}_0  ₁ {}_1  ₂ {}_2
      ₃ {}_3  ₄ {}_4  ₅ {}_5  ₆ {}_6  ₇ {}_7  ₈ {}_8  ₉ {}_9  α \\alpha  β \\beta  γ \\gamma
      δ \\delta  ε \\varepsilon  ζ \\zeta  η \\eta  θ \\theta  ι \\iota  κ \\kappa  λ \\lambda
      μ \\mu  ν \\nu  ξ \\xi  ο o  π \\pi  ρ \\rho  ς \\varsigma  σ \\sigma  τ \\tau  υ \\upsilon
      φ \\varphi  χ \\chi  ψ \\psi  ω \\omega  Γ \\Gamma  Δ \\Delta  Θ \\Theta  Λ \\Lambda  Ξ \\Xi
      Π \\Pi  Σ \\Sigma  Υ \\Upsilon  Φ \\Phi  Ψ \\Psi  Ω \\Omega
      """;

  /** The combining accents, and the command for each. */
  private static final String ACCENTS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0323\u0327";

  private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvdc";
  private static final Map<Integer, String> SPELLINGS = new HashMap<>();

  static {
    learn(IN_TEXT, "");
    learn(IN_MATHS, "$");
    SPELLINGS.put(0xA0, "~");
  }

  private Latex() {}

  private static void learn(String table, String fence) {
    String[] words = table.strip().split("\\s+", -1);
    for (int i = 0; i < words.length; i += 2) {
      SPELLINGS.put(words[i].codePointAt(0), fence + words[i + 1] + fence);
    }
  }

  /** Prints as the text reads. A long word may break, so that it stays inside its column. */
  public static String of(String text) {
    StringBuilder latex = new StringBuilder();
    int unbroken = 0;
    for (int character :
        Normalizer.normalize(Plain.line(text), Normalizer.Form.NFC).codePoints().toArray()) {
      unbroken = character == ' ' || character == 0xA0 ? 0 : unbroken + 1;
      if (unbroken > LONGEST_UNBROKEN) {
        latex.append("\\allowbreak{}");
      }
      latex.append(spelling(character));
    }
    return latex.toString();
  }

  private static String spelling(int character) {
    String itself = Character.toString(character);
    if (character < 0x80 || SPELLINGS.containsKey(character)) {
      return SPELLINGS.getOrDefault(character, itself);
    }
    return accented(Normalizer.normalize(itself, Normalizer.Form.NFD))
        .orElseGet(() -> String.format(Locale.ROOT, "\\glyph{%04X}{%s}", character, itself));
  }

  private static Optional<String> accented(String parts) {
    int accent = parts.length() == 2 ? ACCENTS.indexOf(parts.charAt(1)) : -1;
    if (accent < 0 || parts.charAt(0) >= 0x80) {
      return Optional.empty();
    }
    char command = ACCENT_COMMANDS.charAt(accent);
    boolean dotless = parts.charAt(0) == 'i' && command != 'c' && command != 'd';
    return Optional.of("\\" + command + "{" + (dotless ? "\\i" : parts.substring(0, 1)) + "}");
  }
}
