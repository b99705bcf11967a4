\version "2.24.0"
\header { texidoc = "A joint arpeggio keeps clear of a clef before it, also in a staff where it passes a single note." }
\new PianoStaff \with { connectArpeggios = ##t } <<
  \new Staff { r8 <c'' a'' c'''>4\arpeggio r8 r2 }
  \new Staff << { \clef bass s8 \clef treble <a'>4\arpeggio s8 s2 } \\ { <f, c>4. r8 r2 } >>
>>
