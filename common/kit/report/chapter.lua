-- Turns one chapter.md into blocks, filling in its `@...` references. doc/papers.md lists them.
local blocks = require("blocks")
local citations = require("citations")
local data = require("data")
local printed = require("printed")
local sources = require("sources")

local Chapter = {}
Chapter.__index = Chapter

function Chapter:fault(message) self.faults:insert(self.path .. ": " .. message) end

function Chapter:claim(id)
  for _, claim in ipairs(self.claims) do
    if claim.claim == id then return claim end
  end
  self:fault("there is no claim " .. id)
end

function Chapter:table(name)
  local path = data.locate("tables", self.name, name .. ".csv")
  if not path then self:fault("there is no table " .. name) end
  return data.table_at(path), path
end

function Chapter:next_label(kind)
  self.counts[kind] = (self.counts[kind] or 0) + 1
  return ("%s %s.%d"):format(kind, self.number, self.counts[kind])
end

local function captioned(label, caption)
  return pandoc.Div(pandoc.Plain(pandoc.List({ pandoc.Strong(label .. ".") }) .. caption), { class = "caption" })
end

-- Remembers what the chapter shows, for links and for the list of twins, and returns its identifier.
function Chapter:shows(kind, name, label, path)
  local key = kind .. ":" .. name
  if self.exhibits[key] then return "" end
  self.exhibits[key] = { anchor = table.concat({ self.anchor, kind, name }, "-"), label = label, path = path }
  return self.exhibits[key].anchor
end

function Chapter:claims_under(prefix)
  local found = pandoc.List(self.claims):filter(function(claim)
    return (claim.claim .. "."):sub(1, #prefix + 1) == prefix .. "."
  end)
  if #found == 0 then self:fault("no claim begins with " .. prefix) end
  return found
end

local inline = {}

for _, column in ipairs({ "published", "measured" }) do
  inline[column] = function(self, id)
    local claim = self:claim(id)
    return claim and claim[column]
  end
end

function inline.verdict(self, id)
  local claim = self:claim(id)
  return claim and { blocks.verdict(claim.verdict) }
end

function inline.fact(self, name)
  for _, row in ipairs(data.both_parts(self.name, "facts")) do
    if row.fact == name then return row.value end
  end
  self:fault("there is no fact " .. name)
end

function inline.cell(self, address)
  local name, key, column = address:match("^(.-)%s*|%s*(.-)%s*|%s*(.-)$")
  local found = name and self:table(name)
  for _, row in ipairs(found and found.rows or {}) do
    -- A key may run over the first few cells, with commas between.
    if (table.concat(row, ",") .. ","):sub(1, #key + 1) == key .. "," and row[column] then return row[column] end
  end
  self:fault("there is no cell " .. address)
end

local block = {}

local longest_listing = 45

function block.code(self, address)
  local path, name = address:match("^(.-)#(.+)$")
  if path and not data.read(path) then path = self.folder .. "/" .. path end
  local text, line = data.fragment(path or "", name)
  if not text then return self:fault("there is no fragment " .. address) end
  local origin = pandoc.Plain(sources.link(("%s, line %d"):format(path, line), path, line))
  local code = pandoc.CodeBlock(text, { class = "cpp", id = self:next_label("code"):gsub("%W", "-") })
  return pandoc.Div({ pandoc.Div(origin, { class = "origin" }), code },
    { class = "fragment", id = self:shows("code", name, "code", path) })
end

function block.listing(self, address)
  local shown = block.code(self, address)
  if not shown then return nil end
  local _, breaks = shown.content[2].text:gsub("\n", "")
  if breaks >= longest_listing then self:fault(("%s has over %d lines"):format(address, longest_listing)) end
  shown.classes:insert("listing")
  local remark = blocks.text("A plain listing to type in. A test checks that it agrees with the code that we measured. ")
  shown.content[1].content[1].content = remark .. shown.content[1].content[1].content
  return shown
end

function block.paper(self, key)
  local entry = citations.entry(key)
  if not entry then return self:fault("the bibliography has no " .. key) end
  return pandoc.Div(pandoc.Para(entry), { class = "paper" })
end

-- The findings are read after the chapter, whose exhibits they link to.
function block.findings() return pandoc.Div({}, { class = "own-findings" }) end

function block.table(self, name, caption)
  local found, path = self:table(name)
  if not found then return end
  local label = self:next_label("Table")
  local header = {}
  for column, title in ipairs(found.header) do header[column] = title:gsub("_", " ") end
  return pandoc.Div({ captioned(label, caption), blocks.table(header, found.rows) },
    { class = "exhibit", id = self:shows("table", name, label, path) })
end

function block.printed(self, name, caption)
  local listed = self.printed:find_if(function(row) return row.name == name end)
  local path, committed = data.locate_printed(self.name, name)
  if not (listed and path) then return self:fault("there is no printed table " .. name) end
  listed.shown = true
  local found = data.table_at(path)
  local body = listed.grid ~= "" and printed.grid(found, self:claim(listed.grid))
    or printed.table(found, function(id) return self:claim(id) end)
  local text = (" %s, as printed in %s, beside ours. %s"):format(listed.title, listed.source, listed.note)
  local label = self:next_label("Table")
  return pandoc.Div({ captioned(label, blocks.text(text) .. caption), body },
    { class = "exhibit", id = self:shows("printed", name, label, committed) })
end

function block.figure(self, name, caption, attributes)
  local path = data.locate("figures", self.name, name .. ".svg")
  if not path then return self:fault("there is no figure " .. name) end
  local image = pandoc.Image(attributes.alt or pandoc.utils.stringify(caption), path)
  local picture = pandoc.Div(pandoc.Plain(image), { class = "picture" })
  local label = self:next_label("Figure")
  return pandoc.Div({ picture, captioned(label, caption) },
    { class = "exhibit", id = self:shows("figure", name, label, path) })
end

-- The playground's script puts the widget in the place of the still figure.
function block.play(self, widget, caption, attributes)
  if not attributes.still then return self:fault("the widget " .. widget .. " has no still figure") end
  local shown = block.figure(self, attributes.still, caption, attributes)
  if not shown then return nil end
  shown.content[1].classes:insert("still")
  shown.classes:insert("play")
  shown.attributes["data-widget"] = widget
  return pandoc.Div(shown, { id = self.anchor .. "-play-" .. widget })
end

function block.claims(self, prefixes)
  local chosen = {}
  for prefix in prefixes:gmatch("%S+") do
    for _, claim in ipairs(self:claims_under(prefix)) do
      claim.anchor = claim.shown and "" or blocks.anchor_of(claim.claim)
      claim.shown = true
      chosen[#chosen + 1] = claim
    end
  end
  return blocks.claims(chosen)
end

local function reference_in(element)
  if element and element.t == "Code" then return element.text:match("^@(%l+)%s+(.-)%s*$") end
end

function Chapter:link()
  return pandoc.Link(blocks.text(self.number .. ". ") .. self.title, "#" .. self.anchor)
end

-- How the identifiers begin that do not belong to one chapter.
local of_the_whole_book = { chapter = true, claim = true, ref = true }

function Chapter:fill(content)
  content = citations.resolve(content, function(message) self:fault(message) end):walk({
    Table = function(typed)
      -- Pandoc takes the columns' widths from the dashes under the header, and the browser knows better.
      typed.colspecs = pandoc.List(typed.colspecs):map(function(column) return { column[1] } end)
      return blocks.scrolling(typed)
    end,
    -- For results that only `make bench` writes: the part appears if its table exists, or if it does not.
    Div = function(div)
      local with, without = div.attributes["if-table"], div.attributes["unless-table"]
      if not (with or without) then return nil end
      local exists = data.locate("tables", self.name, (with or without) .. ".csv") ~= nil
      return exists == (with ~= nil) and div.content or {}
    end,
  })
  content = content:walk({
    Code = function(code)
      local kind, argument = reference_in(code)
      if inline[kind] then return blocks.text(inline[kind](self, argument) or "?") end
    end,
    Para = function(para)
      local kind, argument = reference_in(para.content[1])
      if not block[kind] then return nil end
      local reference = para.content:remove(1)
      return block[kind](self, argument, para.content, reference.attributes) or {}
    end,
  })
  return content:walk({
    Code = function(code)
      if reference_in(code) then self:fault("`" .. code.text .. "` is unknown, or must begin a paragraph") end
    end,
    Div = function(div)
      if div.classes:includes("answer") then return blocks.folded(blocks.text("Answer"), div.content, "fold") end
    end,
    -- Chapters share headings such as "What we found".
    Header = function(header)
      header.identifier = header.level == 1 and self.anchor or self.anchor .. "-" .. header.identifier
      if header.level == 1 then
        self.title = header.content:clone()
        header.content:insert(1, pandoc.Str(self.number .. ". "))
      end
      return header
    end,
    Link = function(link)
      local target = link.target:match("^#(.*)")
      if target and not of_the_whole_book[target:match("^(%l+)%-")] then link.target = "#" .. self.anchor .. "-" .. target end
      return link
    end,
  })
end

function Chapter:read(text) return self:fill(pandoc.read(text, "markdown-raw_html-raw_tex").blocks) end

-- `number` labels the chapter if its folder's name has none. Faults are added to the list given.
return function(folder, number, faults)
  local name = folder:match("[^/]+$")
  local self = setmetatable({
    folder = folder,
    name = name,
    anchor = "chapter-" .. name,
    number = name:match("^0?(%d+)-") or number,
    path = folder .. "/chapter.md",
    title = blocks.text(name),
    claims = data.both_parts(name, "verdicts"),
    printed = pandoc.List(data.both_parts(name, "printed")),
    counts = {},
    exhibits = {},
    faults = faults,
  }, Chapter)
  local lines = {}
  for _, row in ipairs(data.both_parts(name, "source-lines")) do lines[row.claim] = row.line end
  for _, claim in ipairs(self.claims) do
    -- Verdicts of the first release have no kinds.
    claim.kind, claim.line = claim.kind or "test", lines[claim.claim]
  end
  local text = data.read(self.path)
  if not text then self:fault("the file is missing") end
  if folder:match("^papers/") and #self.claims == 0 then self:fault("its paper has written no verdicts") end
  self.blocks = self:read(text or "")
  for _, claim in ipairs(self.claims) do
    if not claim.shown then self:fault("no `@claims` table shows claim " .. claim.claim) end
  end
  for _, listed in ipairs(self.printed) do
    if not listed.shown then self:fault("no `@printed` shows the printed table " .. listed.name) end
  end
  return self
end
