\version "2.24.0"
\header { texidoc = "A header field or a string is wrapped or justified to the line's width." }
\header { note = "One two three four five six seven eight nine ten eleven twelve." title = \markup \override #'(line-width . 30) \normal-text \normalsize \line { \wordwrap-field #'header:note \hspace #3 \justify-field #'header:note } }
\markup \vspace #2
\markup \override #'(line-width . 30) \wordwrap-string "One two three four five six seven eight nine.

Ten eleven twelve."
