\version "2.24.0"
\header { texidoc = "In a tight line, a joined arpeggio keeps its room before a single note that has an accidental." }
\score {
  \new PianoStaff \with { connectArpeggios = ##t } <<
    \accidentalStyle Score.forget
    \new Staff { \time 8/4 << { g'4 g' ces'' bes' e''\arpeggio d'' bes' ees'' } \\ { f'2 ees' bes'1\arpeggio } >> }
    \new Staff { \clef bass s1 <ees bes>1\arpeggio }
  >>
  \layout { line-width = 62\mm indent = 0 ragged-right = ##f }
}
