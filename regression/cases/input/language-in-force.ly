\version "2.26.0"
\header { texidoc = "input-language names the language in force, also after one is restored." }
\language "deutsch"
#(format #t "~s\n" input-language)
\languageSaveAndChange "english"
#(format #t "~s\n" input-language)
\languageRestore
#(format #t "~s\n" input-language)
