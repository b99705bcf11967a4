\version "2.24.0"
\header { texidoc = "French accepts the second degree with or without its accent." }
\language "français"
\relative { ré'4 re réd reb }
