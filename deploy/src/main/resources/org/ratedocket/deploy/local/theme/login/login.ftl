<#import "template.ftl" as layout>
<#assign refused = messagesPerField.existsError("username", "password")>
<@layout.registrationLayout; section>
  <#if section = "header">${msg("doLogIn")}
  <#elseif section = "form">
  <form action="${url.loginAction}" method="post">
    <#if !usernameHidden??>
    <div class="group">
      <label class="label" for="username">${msg("username")}</label>
      <input class="input" id="username" name="username" value="${login.username!""}" autocomplete="username" autocapitalize="none" spellcheck="false" autofocus<#if refused> aria-invalid="true" aria-describedby="message"</#if>>
    </div>
    </#if>
    <div class="group">
      <label class="label" for="password">${msg("password")}</label>
      <input class="input" id="password" name="password" type="password" autocomplete="current-password"<#if refused> aria-invalid="true" aria-describedby="message"</#if>>
    </div>
    <input type="hidden" name="credentialId" value="${auth.selectedCredential!""}">
    <button class="button" id="kc-login" name="login">${msg("doLogIn")}</button>
  </form>
  <#if realm.resetPasswordAllowed><p><a href="${url.loginResetCredentialsUrl}">${msg("doForgotPassword")}</a></p></#if>
  <#list (social.providers)![] as provider><p><a href="${provider.loginUrl}">${msg("signInWith", provider.displayName!provider.alias)}</a></p></#list>
  <p class="quiet">${msg("whoGivesAccounts")}</p>
  </#if>
</@layout.registrationLayout>
