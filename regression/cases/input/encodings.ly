\version "2.24.0"
\header {
  texidoc = "A file may be in UTF-16 of either byte order, with its mark or without; bytes that are
    not UTF-8 are read as Windows-1252, with advice."
}
\include "utf-16-marked.ily"
\include "utf-16-big-marked.ily"
\include "utf-16-bare.ily"
\include "utf-16-big-bare.ily"
\include "windows-1252.ily" % expect warning: non-UTF-8 input
#(format #t "~{~a\n~}" (list marked bigMarked bare bigBare mixed single))
