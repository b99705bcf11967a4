\version "2.24.0"
\header {
  texidoc = "Piano variations on two pages: titles, five scores, and staves that stretch with the page."
  title = "Harbour Variations"
  subtitle = "for piano"
  composer = "The Burin authors"
}
\paper { #(set-paper-size "a5") ragged-last-bottom = ##f }
#(set-global-staff-size 16)

piano = #(define-music-function (settings upper lower) (ly:music? ly:music? ly:music?)
  #{
    \new PianoStaff <<
      \new Staff { #settings #upper \bar "|." }
      \new Staff { \clef bass #settings #lower }
    >>
  #})
major = { \key f \major \time 3/4 }
ground = \relative {
  f4 a c | e, g c | d, f bes | c,2. | f4 a c | bes, d g | c,2 c,4 | f2. |
  c'4 e g | f a c | g2 g,4 | c2. | a4 c f | bes, d g | c,2 c,4 | f2. |
}

\score {
  \header { piece = "Theme" }
  \piano \major \relative {
    \tempo "Andante" c''2\p a4 | g2 c4 | bes4( a) f | g2. | c2 f4 | d2 bes4 | a4( c) g | f2. |
    g2\mf e'4 | c2 a4 | b4( d) f | e2. | f2\> c4 | d2 bes4 | a4( c) g | f2.\p |
  } \ground
}
\score {
  \header { piece = "I. Ripples" }
  \piano \major \relative {
    c''8 d c bes a c | g a g e c' g | bes c a bes f a | g a g e c4 |
    c'8 d c a f' c | d e d c bes g | a bes c a g e | f4 a r |
    g8 a g c e c | c d c bes a f | b c d b f' d | e f e d c4 |
    f8 g f d c a | d e d c bes g | a bes c a g e | f2. |
  } \ground
}
\score {
  \header { piece = "II. Fog" }
  \piano { \key f \minor \time 3/4 } \relative {
    \tempo "Lento" <aes' c>2.\pp | <e g c> | <f bes>2 <f aes>4 | <e g>2. |
    <aes c>2\< <c f>4 | <bes des>2.\> | <aes c>2\! <e g>4 | f2.\fermata |
  } \relative { f,2. | c' | des | c | f | bes, | c | f,\fermata | }
}
\score {
  \header { piece = "III. Oars" }
  \piano \major \relative {
    <a' c>4-.\f r <f a>-. | <e g>-. r <g c>-. | <f bes>-. r <d f>-. | <e g>2. |
    <a c>4-. r <c f>-. | <bes d>-. r <g bes>-. | <f a>-. r <e g>-. | f2. |
  } \relative {
    f,8 c' f c a c | c, g' c g e g | bes, f' bes f d f | c g' c e g e |
    f, c' f c a c | bes d g d bes g | c f c a c c, | f4 c f, |
  }
}
\score {
  \header { piece = "IV. Home" }
  \piano \major \relative {
    c'''2\ff a4 | g2 c4 | bes8. c16 a4 f | g2. | c2 f4 | d2 bes4 | a8. bes16 c4 g | f2. |
    g2\p e4 | c2 a4 | b8.\< c16 d4 f | e2.\! | f2\f c4 | d2 bes4 | a8. bes16 c4 <e, g> | <c f>2. |
  } \ground
}
