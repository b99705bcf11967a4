\version "2.24.0"
\header { texidoc = "Strings are replaced by markups; the longest key that fits wins." }
\markup \replace #`(("Vl" . "Violin") ("Vlc" . ,#{ \markup \bold Cello #})) { Vl and Vlc }
