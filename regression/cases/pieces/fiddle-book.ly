\version "2.24.0"
\header {
  texidoc = "A book in three parts, with a table of contents, a page reference and footnotes."
}
\paper { #(set-paper-size "a6") tocItemMarkup = \tocItemWithDotsMarkup indent = 0 }
#(set-global-staff-size 15)

\bookpart {
  \header { title = "Tunes from the Mill" subtitle = "for fiddle" }
  \markuplist \table-of-contents
  \markup \vspace #2
  \markup \justify {
    These tunes lie in first position throughout. Beginners may like to start with the waltz
    on page \concat { \page-ref #'waltz "0" "?" , } which asks for nothing faster than a quaver.
  }
}
\bookpart {
  \header { subtitle = "Jigs" }
  \tocItem \markup "The Sluice Gate"
  \score {
    \header { piece = "The Sluice Gate" }
    \relative {
      \key g \major \time 6/8
      \repeat volta 2 {
        g'8 b d g4 d8 | e c e d b g | a b c e4 c8 | b g b a4. |
        g8 b d g4 b8 | a g e d b g | c e c b a fis | g4. g4 r8 |
      }
      \repeat volta 2 {
        \footnote #'(1 . 1) "An octave lower on the repeat." b'4 g8 a4 fis8 |
        g fis e d4 b8 | c d e d b g | a b c d4. |
        b'4 g8 a4 fis8 | g e c b c d | e c a fis g a | g4. g4 r8 |
      }
    }
  }
  \tocItem \markup "Flour on the Stairs"
  \score {
    \header { piece = "Flour on the Stairs" }
    \relative {
      \key e \minor \time 9/8
      e'4 g8 b4 g8 a g fis | e4 g8 b4 d8 e4. | d4 b8 a4 fis8 d e fis | g4 e8 fis4 d8 e4. |
      e'4 b8 g'4 e8 fis e d | e4 b8 g4 b8 d4. | c4 e8 b4 g8 a b c | b4 g8 fis4 d8 e4. \bar "|."
    }
  }
}
\bookpart {
  \header { subtitle = "Waltzes" }
  \label #'waltz
  \tocItem \markup "The Wheel at Rest"
  \score {
    \header { piece = "The Wheel at Rest" }
    \relative {
      \key d \major \time 3/4
      \footnote #'(-1 . 2) "Best played with a mute."
      a'2 fis4 | d'2 a4 | b4. a8 g4 | a2. | g2 e4 | fis4 a d | cis4. b8 cis4 | e2. |
      fis2 d4 | a2 d4 | b4. cis8 d4 | a2. | g4 b e | fis, a d | e,4. fis8 e4 | d2. \bar "|."
    }
  }
}
