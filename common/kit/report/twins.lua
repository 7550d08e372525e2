-- The appendix that maps each paper's tables and figures to ours, from its twins.csv.
local blocks = require("blocks")
local data = require("data")

local function link_to(twin, paper, chapters)
  local folder, kind, name = twin:match("^([%w-]+)/(%l+):(.+)$")
  if not folder then folder, kind, name = paper.name, twin:match("^(%l+):(.+)$") end
  local chapter = chapters:find_if(function(other) return other.name == folder end)
  -- A page of one chapter cannot check what another shows.
  if not chapter and data.read("papers/" .. folder .. "/chapter.md") then return pandoc.Str("chapter " .. folder) end
  if not (chapter and kind) then return nil end
  if kind == "claims" then
    local claims = chapter:claims_under(name)
    return claims[1] and pandoc.Link(#claims == 1 and "claim" or "claims", "#" .. blocks.anchor_of(claims[1].claim))
  end
  local exhibit = chapter.exhibits[kind .. ":" .. name]
  return exhibit and pandoc.Link((exhibit.label:gsub(" ", "\u{a0}")), "#" .. exhibit.anchor)
end

local function rows_of(paper, chapters)
  local path = paper.folder .. "/twins.csv"
  local function fault(message) paper.faults:insert(path .. ": " .. message) end
  local listed, rows = data.table_at(path), {}
  if not listed then fault("the file is missing") end
  for _, row in ipairs(listed and listed.rows or {}) do
    local ours = pandoc.List()
    if #row ~= 4 then fault(row[1] .. " does not have four fields") end
    for twin in (row.twins or ""):gmatch("%S+") do
      local link = link_to(twin, paper, chapters)
      if not link then fault("no chapter shows " .. twin) end
      if #ours > 0 then ours:extend(blocks.text(", ")) end
      ours:insert(link or pandoc.Str("?"))
    end
    if (row.note or "") ~= "" then ours:insert(blocks.span("note", row.note)) end
    if #ours == 0 then fault(row[1] .. " has neither a twin nor a note") end
    rows[#rows + 1] = { row[1], row.shows or "", ours }
  end
  return rows
end

return function(papers, chapters, number)
  local title = number .. ". Every table and figure of the papers"
  local content = pandoc.List({
    pandoc.Header(1, title, { id = "chapter-twins" }),
    pandoc.Para("Each is listed with the table, figure, claim or code that regenerates it, or with the reason why none does."),
  })
  for _, paper in ipairs(papers) do
    content:insert(blocks.heading_for(paper, "twins"))
    content:insert(blocks.table({ "in the paper", "shows", "here" }, rows_of(paper, chapters), "twins"))
  end
  return content
end
