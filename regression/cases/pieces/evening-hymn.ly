\version "2.24.0"
\header {
  texidoc = "A hymn on two staves: combined parts, ranges, three verses and a performance."
}
\header { title = "The Lamps Are Lit" subtitle = "An evening hymn" poet = "8.6.8.6" }
global = { \key es \major \time 4/4 \partial 4 \tempo 4 = 84 }
soprano = \relative {
  es'4 | g bes bes c | bes as g bes | es d c4. c8 | bes2. \bar "" \break
  bes4 | c bes as g | as8( bes) c4 bes g | f as g f | es2. \bar "|."
}
alto = \relative {
  bes4 | es f es es | es d es f | g f g f8( es) | d2.
  es4 | es es c8( d) es4 | es es es es | c f es d | bes2.
}
tenor = \relative {
  g4 | bes bes g as | g f8( bes) bes4 bes | bes bes bes a | bes2.
  g4 | as bes as bes | as as g bes | as c bes as | g2.
}
bass = \relative {
  es4 | es d es as, | bes bes es d | es bes es f | bes,2.
  es4 | as g f es | c as es' es | f f, bes bes | es2.
}
verses = <<
  \new Lyrics \lyricsto "tune" {
    \set stanza = "1."
    The lamps are lit a -- long the quay, the boats are drawn a -- shore;
    and slow -- ly from the dark -- 'ning sea the night comes to our door.
  }
  \new Lyrics \lyricsto "tune" {
    \set stanza = "2."
    For nets made whole and bread to share, for hands that worked all day,
    we lift our thanks on eve -- ning air and put our tools a -- way.
  }
  \new Lyrics \lyricsto "tune" {
    \set stanza = "3."
    Keep those who still are far from land, and bring them in by light,
    till all u -- pon the har -- bour stand and bid their friends good night.
  }
>>
\score {
  \new ChoirStaff <<
    \new Staff << \global \partCombine #'(2 . 9) \soprano \alto \new NullVoice = "tune" \soprano >>
    \verses
    \new Staff << \clef bass \global \partCombine #'(2 . 12) \tenor \bass >>
  >>
  \layout {
    indent = 0
    \context { \Staff printPartCombineTexts = ##f \consists Ambitus_engraver }
  }
  \midi { \context { \Staff midiInstrument = "church organ" } }
}
