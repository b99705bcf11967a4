\version "2.24.0"
\header {
  texidoc = "A plus stands before its figure; after it, it joins a 2, 4 or 5 as one glyph."
}
\figures { <4\+>2 <6\+> <_\+> \set figuredBassPlusDirection = #RIGHT <2\+> <4\+> <5\+> <6\+> }
