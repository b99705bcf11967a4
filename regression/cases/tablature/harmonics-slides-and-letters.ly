\version "2.24.0"
\header {
  texidoc = "Harmonics by ratio name their fret, a slide rises or falls with the pitch, frets may be
    letters of one's own, and the banjo's short string starts at five."
}
<<
  \new TabStaff {
    \harmonicByRatio #1/3 e,4\6 \harmonicByRatio #1/7 a,\5 \harmonicByRatio #2/7 a,\5
      \harmonicByRatio #1/5 d\4 |
    e'\2\glissando g'\2\glissando d'\2 \deadNote a |
  }
  \new TabStaff \with { tablatureFormat = #fret-letter-tablature-format fretLabels = #'("α" "β" "γ")
    } { e'2 f' fis'1 }
  \new TabStaff \with { tablatureFormat = #fret-number-tablature-format-banjo stringTunings =
    #banjo-open-g-tuning }
  { g'2\5 gis'\5 a'1\5 }
  \new TabStaff \with { supportNonIntegerFret = ##t } { eih'2 fih' gih'1 }
>>
