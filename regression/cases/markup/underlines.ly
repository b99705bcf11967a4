\version "2.24.0"
\header { texidoc = "A second underline lies below the first; the offset moves it." }
\markup { \underline once \underline \underline twice \override #'(offset . 8) \underline low }
