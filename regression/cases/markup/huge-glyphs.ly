\version "2.24.0"
\header { texidoc = "Letters and music glyphs keep their shapes at a size of many centimetres." }
\markup { \abs-fontsize #160 "&" \fontsize #26 \musicglyph "dots.dot" \abs-fontsize #140 g }
