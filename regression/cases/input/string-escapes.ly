\version "2.24.0"
\header {
  texidoc = "A backslash in a quoted text escapes a quote, a backslash, an apostrophe, n and t, and
    stays before other letters."
}
\include "../scheme/show.ily"
quotes = "say \"la\" twice"
slashes = "back\\slash\\"
controls = "\'one\'\ntwo\tthree"
other = "\d stays"
empty = ""
#(show "texts" quotes slashes controls other empty)
%{%}{ c'1^\quotes %{ a %} d'1%{}%}_\slashes } %
