\version "2.24.0"
\header { texidoc = "After \\once, the texture is fixed for one note." }
\partCombine { b'4 b' b' b' } { g'4 \once \partCombineApart g' g' g' }
