\version "2.24.0"
\header { texidoc = "With an empty parent alignment the text is centred on its note; with false, on the note's left edge." }
\layout { ragged-right = ##t }
{
  \override TextScript.self-alignment-X = #CENTER
  \override TextScript.parent-alignment-X = #'()
  d''1^"empty"
  \override TextScript.parent-alignment-X = ##f
  d''1^"false"
}
