\version "2.24.0"
\header { texidoc = "A forced direction turns the signs that have two forms." }
{ a'4^. a'^^ a'^! a'^_ d''_. d''_^ d''_! d''_\fermata }
