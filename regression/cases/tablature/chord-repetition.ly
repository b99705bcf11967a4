\version "2.24.0"
\header {
  texidoc = "A repeated chord keeps its strings in tablature, and notes tied over a line break can be shown."
}
\new TabStaff {
  \tabChordRepeats { <e\5 a\4>4 q q q } \hideSplitTiedTabNotes g1~ \break g1
  \showSplitTiedTabNotes a1~ \break a1
}
