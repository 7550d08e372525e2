-- Builds the page's tables and badges. Data enters as pandoc's text nodes, so it is never read as markup.
local sources = require("sources")

local blocks = {}

function blocks.text(text) return pandoc.Inlines(text) end

function blocks.span(class, content) return pandoc.Span(content, { class = class }) end

function blocks.verdict(name) return blocks.span("verdict " .. name, name) end

function blocks.anchor_of(claim) return "claim-" .. claim end

-- A paper's heading in an appendix.
function blocks.heading_for(paper, appendix)
  return pandoc.Header(2, paper:link().content, { id = appendix .. "-" .. paper.name, class = "unlisted" })
end

-- Adds to `found`, if that is given.
function blocks.identifiers_in(content, found)
  found = found or {}
  local function note(element) found[element.identifier] = true end
  content:walk({ Div = note, Header = note, Span = note })
  found[""] = nil
  return found
end

-- Content that shows only its summary until the reader opens it.
function blocks.folded(summary, content, class)
  local start = pandoc.RawBlock("html", "<details><summary>")
  local fold = pandoc.List({ start, pandoc.Plain(summary), pandoc.RawBlock("html", "</summary>") })
  fold:extend(content)
  fold:insert(pandoc.RawBlock("html", "</details>"))
  return pandoc.Div(fold, { class = class })
end

local function is_numeric(rows, column)
  for _, row in ipairs(rows) do
    local cell = row[column]
    if type(cell) ~= "string" or not (cell == "" or cell:match("^[-+]?[%d.]+[%%x]?$")) then return false end
  end
  return true
end

-- A wide table scrolls within its box, which must therefore take the keyboard's focus.
function blocks.scrolling(table, class) return pandoc.Div(table, { class = "table " .. (class or ""), tabindex = "0" }) end

-- Cells are plain text or lists of inlines.
local function table_of(header, columns, rows, class)
  local function cells_of(row)
    local cells = {}
    for column = 1, math.min(#row, columns) do cells[column] = { pandoc.Plain(blocks.text(row[column])) } end
    return cells
  end
  local alignments, widths, body = {}, {}, {}
  for column = 1, columns do
    alignments[column] = is_numeric(rows, column) and pandoc.AlignRight or pandoc.AlignLeft
    widths[column] = 0
  end
  for number, row in ipairs(rows) do body[number] = cells_of(row) end
  local simple = pandoc.SimpleTable({}, alignments, widths, cells_of(header), body)
  return blocks.scrolling(pandoc.utils.from_simple_table(simple), class)
end

function blocks.table(header, rows, class) return table_of(header, #header, rows, class) end

function blocks.grid(rows) return table_of({}, #rows[1], rows, "grid") end

-- A small map is recorded on one line, with slashes between its rows.
local function value_of(class, text)
  if not text:find(" / ") then return { blocks.span(class, text) } end
  return { blocks.span(class .. " map", blocks.text(text):walk({
    Str = function(word) return word.text == "/" and pandoc.LineBreak() or nil end,
  })) }
end

local function tally_of(claims)
  local summary = blocks.text(#claims == 1 and "The claim that we checked:" or ("The %d claims that we checked:"):format(#claims))
  for _, verdict in ipairs({ "reproduced", "consistent", "differs", "not-testable" }) do
    local count = #pandoc.List(claims):filter(function(claim) return claim.verdict == verdict end)
    if count > 0 then summary:extend({ pandoc.Space(), blocks.span("verdict " .. verdict, count .. " " .. verdict) }) end
  end
  return summary
end

function blocks.claims(claims)
  local rows = {}
  for number, claim in ipairs(claims) do
    local what = pandoc.List({ pandoc.Span(claim.statement, { id = claim.anchor }) })
    if claim.note ~= "" then
      what:insert(blocks.span("note", (claim.verdict == "not-testable" and "Reason: " or "Test: ") .. claim.note))
    end
    local origin = pandoc.List({ pandoc.Str(claim.source .. " · ") })
    origin:insert(claim.code == "" and pandoc.Str(claim.claim) or sources.link(claim.claim, claim.code, claim.line))
    what:insert(blocks.span("note", origin))
    local verdict = pandoc.List({ blocks.verdict(claim.verdict) })
    if claim.finding ~= "" then verdict:insert(blocks.span("note", claim.finding)) end
    if claim.kind ~= "test" then verdict:insert(blocks.span("note", claim.kind)) end
    if claim.wall_clock then verdict:insert(blocks.span("note", "timed here")) end
    rows[number] = { what, value_of("published", claim.published), value_of("measured", claim.measured), verdict }
  end
  local list = blocks.table({ "claim", "published", "measured", "verdict" }, rows, "claims")
  return blocks.folded(tally_of(claims), { list }, "fold")
end

return blocks
