;;; burin-mode.el --- Edit LilyPond files with Burin  -*- lexical-binding: t; -*-

;; Version: 0.1.0
;; Package-Requires: ((emacs "28.1"))
;; Keywords: languages
;; SPDX-License-Identifier: MIT

;;; Commentary:

;; A major mode for LilyPond files: highlighting, indentation and compiling.  With Eglot it starts
;; Burin's language server, which adds diagnostics, completion, help, renaming and a live preview.

;;; Code:

(require 'cl-lib)
(require 'compile)
(require 'eglot nil t)

(defgroup burin nil
  "Editing LilyPond files with Burin."
  :group 'languages)

(defcustom burin-command '("burin")
  "The program and its first arguments, such as (\"npx\" \"burin\")."
  :type '(repeat string)
  :risky t)

(defcustom burin-arguments nil
  "Flags for both compiling and the server, such as (\"-I\" \"/my/library\" \"-dsafe\")."
  :type '(repeat string)
  :risky t)

(defcustom burin-start-server t
  "Whether to start the language server, if Eglot is installed."
  :type 'boolean)

(defcustom burin-indent-offset 2
  "The columns of one level of indentation."
  :type 'integer
  :safe #'integerp)

;;;; Syntax

(defvar burin-mode-syntax-table
  (let ((table (make-syntax-table)))
    ;; Slurs and beams need not nest, so only braces are brackets outside Scheme.
    (mapc (lambda (sign) (modify-syntax-entry sign "." table)) "()[]<>',#$*+/=|&%")
    (modify-syntax-entry ?\n ">" table)
    table))

(defun burin--mark (position syntax)
  "Give the character at POSITION the SYNTAX, which is a descriptor."
  (put-text-property position (1+ position) 'syntax-table (string-to-syntax syntax)))

(defun burin--in-scheme-p (state)
  "Whether the innermost bracket of the parser's STATE is one of Scheme."
  (and (nth 1 state) (eq (char-after (nth 1 state)) ?\()))

(defun burin--propertize (start end)
  "Mark the comments, and the parentheses of Scheme, between START and END."
  (goto-char start)
  (while (re-search-forward "[%;()]" end t)
    (let* ((at (1- (point)))
           (sign (char-after at))
           (state (save-excursion (syntax-ppss at))))
      (cond
       ((nth 8 state)
        (when (and (eq (nth 7 state) 'syntax-table) (eq sign ?%) (eq (char-after) ?}))
          (burin--mark (point) "!")))
       ((nth 5 state))
       ((burin--in-scheme-p state)
        (pcase sign
          (?\; (burin--mark at "<"))
          (?\( (burin--mark at "()"))
          (?\) (burin--mark at ")("))))
       ((eq sign ?%) (burin--mark at (if (eq (char-after) ?{) "!" "<")))
       ((and (eq sign ?\() (looking-back "[#$][@'`]*(" (line-beginning-position)))
        (burin--mark at "()"))))))

(defconst burin--name "[[:alpha:]]+\\(?:[-_][[:alpha:]]+\\)*")

(defconst burin--keywords
  '("accepts" "addlyrics" "alias" "alternative" "book" "bookpart" "change" "chordmode" "chords"
    "consists" "context" "default" "defaultchild" "denies" "description" "drummode" "drums" "etc"
    "figuremode" "figures" "header" "include" "layout" "lyricmode" "lyrics" "lyricsto" "markup"
    "markuplist" "midi" "name" "new" "notemode" "override" "paper" "remove" "repeat" "rest"
    "revert" "score" "sequential" "set" "simultaneous" "sourcefileline" "sourcefilename" "tempo"
    "type" "unset" "version" "with"))

(defconst burin-font-lock-keywords
  `((,(concat "\\(\\\\" (regexp-opt burin--keywords) "\\)\\(?:[^-_[:alpha:]]\\|$\\)")
     1 font-lock-keyword-face)
    (,(concat "\\\\" burin--name) . font-lock-function-name-face)
    (,(concat "\\\\\\(?:new\\|context\\|change\\)[ \t]+\\(" burin--name "\\)")
     1 font-lock-type-face)
    ("\\<\\([A-Z][a-z][[:alpha:]]*\\)\\.[[:alpha:]]" 1 font-lock-type-face)
    (,(concat "^[ \t]*\\(" burin--name "\\)[ \t]*=") 1 font-lock-variable-name-face)
    ("(\\(define[-*[:alpha:]]*\\|lambda\\*?\\|let\\*?\\|if\\|cond\\|when\\|begin\\)[ \t\n]"
     1 font-lock-keyword-face)
    ("##?[tf]\\>\\|#'[-[:alpha:]]+" . font-lock-builtin-face)
    ("[0-9]+\\.*" . font-lock-constant-face)
    ("|" . font-lock-builtin-face)))

;;;; Indentation

(defun burin--server ()
  "The server of this buffer, if there is one."
  (and (bound-and-true-p eglot--managed-mode) (eglot-current-server)))

(defun burin--opener ()
  "The position of the innermost `{', `<<' or Scheme list that is open at point."
  (let ((bracket (nth 1 (syntax-ppss))) (depth 0) found)
    (save-excursion
      (while (and (not found) (re-search-backward "<<\\|>>" bracket t))
        (let ((opens (eq (char-after) ?<)) (state (syntax-ppss)))
          (when (and (not (nth 8 state)) (eq (nth 1 state) bracket))
            (setq depth (+ depth (if opens -1 1)))
            (when (< depth 0) (setq found (point)))))))
    (or found bracket)))

(defun burin--indentation ()
  "The column for this line by its brackets alone, or nil to leave it."
  (save-excursion
    (back-to-indentation)
    (unless (nth 8 (syntax-ppss))
      (let ((closes (looking-at-p "#?}\\|>>")) (opener (burin--opener)))
        (if (not opener) 0
          (goto-char opener)
          (cond ((eq (char-after) ?\() (+ (current-column) 2))
                (closes (current-indentation))
                (t (+ (current-indentation) burin-indent-offset))))))))

(defun burin--format (start end)
  "Have the server indent the lines from START to END."
  (let ((tab-width burin-indent-offset) (inhibit-message t))
    (eglot--signal-textDocument/didChange)
    (eglot-format start end)))

(defun burin-indent-line ()
  "Indent this line, by the server if it runs."
  (if (burin--server)
      (burin--format (line-beginning-position) (line-end-position))
    (when-let* ((column (burin--indentation)))
      (save-excursion (indent-line-to column))))
  (when (< (current-column) (current-indentation))
    (back-to-indentation)))

(defun burin-indent-region (start end)
  "Indent the lines from START to END, by the server if it runs."
  (if (burin--server)
      (burin--format start end)
    (indent-region-line-by-line start end)))

;;;; Compiling

(defun burin--compile-command ()
  "The shell command that engraves this buffer's file."
  (let ((file (concat "./" (file-name-nondirectory buffer-file-name))))
    (mapconcat #'shell-quote-argument (append burin-command burin-arguments (list file)) " ")))

(define-compilation-mode burin-compilation-mode "Burin"
  "The messages of Burin.  A file's name may hold spaces and colons."
  (setq-local compilation-error-regexp-alist
              '(("^\\(.+?\\):\\([0-9]+\\):\\([0-9]+\\): \\(?:error\\|\\(warning\\)\\):" 1 2 3 (4)))))

(defun burin-compile ()
  "Save this file and engrave it.  \\[next-error] goes to the next message."
  (interactive)
  (save-buffer)
  (save-some-buffers (not compilation-ask-about-save) (lambda () (derived-mode-p 'burin-mode)))
  (compilation-start (burin--compile-command) #'burin-compilation-mode))

;;;; The server and the preview

(defun burin--name-bounds ()
  "The bounds of the name that is being typed, with its backslash."
  (let ((letters (if (burin--in-scheme-p (syntax-ppss)) "^][ \t\n()'`,#\"" "-_[:alpha:]")))
    (save-excursion
      (let ((end (point)))
        (skip-chars-backward letters)
        (cons (if (eq (char-before) ?\\) (1- (point)) (point)) end)))))

(defun burin-completion-at-point ()
  "Complete by the server.
Eglot alone would leave a command's backslash out of its name."
  (when (burin--server)
    (cl-letf (((get 'symbol 'bounds-of-thing-at-point) #'burin--name-bounds))
      (eglot-completion-at-point))))

(defvar burin--cursor-timer nil)

(defun burin--send-cursor ()
  "Tell the preview where point is."
  (when-let* ((server (and (derived-mode-p 'burin-mode) (burin--server))))
    (eglot--signal-textDocument/didChange)
    (jsonrpc-notify server :burin/cursor (eglot--TextDocumentPositionParams))))

(defun burin-preview ()
  "Show the score in a browser.
It follows point, and a click on a note moves point there."
  (interactive)
  (let ((server (or (burin--server) (user-error "The preview needs the server: M-x eglot")))
        (uri (plist-get (eglot--TextDocumentIdentifier) :uri)))
    (unless burin--cursor-timer
      (setq burin--cursor-timer (run-with-idle-timer 0.1 t #'burin--send-cursor)))
    (browse-url (jsonrpc-request server :workspace/executeCommand
                                 (list :command "burin.showPreview" :arguments (vector uri))))
    (burin--send-cursor)))

(defun burin--readable (uri)
  "URI with its letters outside ASCII unescaped.
The Eglot of Emacs 30 would take them for bytes, and not find the buffer."
  (replace-regexp-in-string "\\(?:%[89A-Fa-f][[:xdigit:]]\\)+"
                            (lambda (escaped)
                              (save-match-data
                                (decode-coding-string (url-unhex-string escaped) 'utf-8)))
                            uri t t))

(defun burin--show (uri selection)
  "Go to the start of SELECTION in the file that URI names."
  (let ((path (funcall (if (fboundp 'eglot-uri-to-path) 'eglot-uri-to-path 'eglot--uri-to-path) uri)))
    (pop-to-buffer (find-file-noselect path) '(display-buffer-reuse-window))
    (goto-char (eglot--lsp-position-to-point (plist-get selection :start)))))

(when (featurep 'eglot)
  (defclass burin-server (eglot-lsp-server) ())

  ;; An older Eglot cannot be asked to show a place.
  (cl-defmethod eglot-client-capabilities ((_server burin-server))
    (let ((all (cl-call-next-method)))
      (plist-put all :window (plist-put (plist-get all :window) :showDocument '(:support t)))))

  (cl-defmethod eglot-handle-request
    ((_server burin-server) (_method (eql window/showDocument))
     &key uri external selection &allow-other-keys)
    (if (eq external t) (browse-url uri) (run-at-time 0 nil #'burin--show (burin--readable uri) selection))
    '(:success t))

  (cl-defmethod eglot-handle-notification
    ((server burin-server) (method (eql textDocument/publishDiagnostics)) &rest params)
    (apply #'cl-call-next-method server method
           (plist-put (copy-sequence params) :uri (burin--readable (plist-get params :uri)))))

  (add-to-list 'eglot-server-programs
               `(burin-mode . ,(lambda (&rest _)
                                 `(burin-server ,@burin-command "lsp" ,@burin-arguments)))))

(defvar burin-mode-map
  (let ((map (make-sparse-keymap)))
    (define-key map (kbd "C-c C-c") #'burin-compile)
    (define-key map (kbd "C-c C-v") #'burin-preview)
    map))

;;;###autoload
(define-derived-mode burin-mode prog-mode "Burin"
  "A major mode for LilyPond files.

\\{burin-mode-map}"
  (setq-local comment-start "% "
              comment-start-skip "\\(?:%{\\|%+\\|;+\\)[ \t]*"
              syntax-propertize-function #'burin--propertize
              font-lock-defaults '(burin-font-lock-keywords)
              indent-tabs-mode nil
              indent-line-function #'burin-indent-line
              indent-region-function #'burin-indent-region
              electric-indent-chars (cons ?} electric-indent-chars))
  (when buffer-file-name
    (setq-local compile-command (burin--compile-command)))
  (when (featurep 'eglot)
    (add-hook 'completion-at-point-functions #'burin-completion-at-point -50 t)
    ;; An older Eglot counts columns on the screen unless it is told otherwise.
    (unless (boundp 'eglot-move-to-linepos-function)
      (setq-local eglot-current-column-function 'eglot-lsp-abiding-column
                  eglot-move-to-column-function 'eglot-move-to-lsp-abiding-column))
    (when (and burin-start-server buffer-file-name) (eglot-ensure))))

;;;###autoload
(add-to-list 'auto-mode-alist '("\\.\\(?:i?ly\\|lyi\\)\\'" . burin-mode))

(provide 'burin-mode)
;;; burin-mode.el ends here
