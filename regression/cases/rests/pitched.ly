\version "2.24.0"
\header { texidoc = "A rest can be put at the place of a pitch." }
{ e'4\rest b'\rest f''\rest a'8\rest c'''\rest }
