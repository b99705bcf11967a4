\version "2.24.0"
\header { texidoc = "A frame of almost no thickness still shows, as a hairline." }
\markup \override #'(thickness . 0.001) \box Trio
