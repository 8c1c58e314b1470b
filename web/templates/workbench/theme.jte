<select name="theme" class="field" aria-label="Theme" autocomplete="off">
  <option value="light">Light</option>
  <option value="dark">Dark</option>
  <option value="contrast">High contrast</option>
</select>
